/** Explains each price by the offer or demand curve step that set it. */
@NullMarked
package org.headroom.market.cause;

import org.jspecify.annotations.NullMarked;
