/** Day-ahead forecasts by zone, which requirements are sized on. */
@NullMarked
package org.headroom.uncertainty.forecast;

import org.jspecify.annotations.NullMarked;
