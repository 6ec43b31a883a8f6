/** Hourly requirements, from day-ahead forecasts and a year's statistics. {@code RequirementCalculator} is the way in. */
@NullMarked
package org.headroom.uncertainty.requirement;

import org.jspecify.annotations.NullMarked;
