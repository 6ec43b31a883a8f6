/** How often requirements were priced on each part of their demand curves, and how long their shortages lasted. */
@NullMarked
package org.headroom.market.shortage;

import org.jspecify.annotations.NullMarked;
