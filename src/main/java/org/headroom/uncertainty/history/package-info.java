/** Forecasts and actuals, hour by hour, for the state and its zones: the record from which errors are measured. */
@NullMarked
package org.headroom.uncertainty.history;

import org.jspecify.annotations.NullMarked;
