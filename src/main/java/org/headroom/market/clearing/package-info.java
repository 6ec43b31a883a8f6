/** Clears energy, regulation and reserves together, interval by interval. {@code ClearingEngine} is the way in. */
@NullMarked
package org.headroom.market.clearing;

import org.jspecify.annotations.NullMarked;
