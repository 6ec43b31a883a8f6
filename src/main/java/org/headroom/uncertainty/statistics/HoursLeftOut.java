package org.headroom.uncertainty.statistics;

import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;

/**
 * Hours of the year that a component's statistics at one horizon could not use.
 *
 * @param component What was forecast.
 * @param horizon How long before the hour the forecast was made.
 * @param reason The first reason that applied. ZERO_LOAD is a stored load of exactly 0. SMALL_FORECAST is under minForecastShare of capacity.
 * @param hours How many hours.
 */
public record HoursLeftOut(Component component, Horizon horizon, Reason reason, int hours) {
    public enum Reason {
        NO_HISTORY(true),
        NO_DAY_AHEAD_FORECAST(true),
        NO_REAL_TIME_FORECAST(true),
        NO_ACTUAL(true),
        ZERO_FORECAST(false),
        ZERO_LOAD(true),
        NO_CAPACITY(true),
        SMALL_FORECAST(false),
        ALONE_IN_BIN(false);

        private final boolean gap;

        Reason(boolean gap) {
            this.gap = gap;
        }

        /** Whether data is missing, as opposed to present and rightly unused, like solar at night. */
        boolean isGap() {
            return gap;
        }
    }
}
