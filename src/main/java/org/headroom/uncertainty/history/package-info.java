/** Statewide forecasts and actuals, hour by hour: the record from which errors are measured. */
@NullMarked
package org.headroom.uncertainty.history;

import org.jspecify.annotations.NullMarked;
