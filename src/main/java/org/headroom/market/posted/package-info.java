/** The energy, reserve and regulation prices that NYISO posts, and the shadow prices behind them. */
@NullMarked
package org.headroom.market.posted;

import org.jspecify.annotations.NullMarked;
