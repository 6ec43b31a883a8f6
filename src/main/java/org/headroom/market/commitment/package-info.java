/** Chooses which units run in each hour of a day. */
@NullMarked
package org.headroom.market.commitment;

import org.jspecify.annotations.NullMarked;
