/** Replays a year of history, to see how well each method's requirements would have covered its errors. */
@NullMarked
package org.headroom.uncertainty.backtest;

import org.jspecify.annotations.NullMarked;
