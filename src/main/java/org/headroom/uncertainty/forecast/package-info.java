/** Day-ahead forecasts by zone, which requirements are sized on, and their earlier vintages. */
@NullMarked
package org.headroom.uncertainty.forecast;

import org.jspecify.annotations.NullMarked;
