package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.OptionalDouble;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.Horizon;
import org.jspecify.annotations.Nullable;

/**
 * One component's statewide forecasts and outcome in one hour. Any value may be absent and be posted later.
 *
 * @param hourBeginning The start of the hour.
 * @param component What was forecast. NET_LOAD is load less behind-the-meter solar.
 * @param dayAheadMw The day-ahead forecast, in MW.
 * @param ahead60Mw The forecast made 60 minutes ahead, in MW.
 * @param ahead30Mw The forecast made 30 minutes ahead, in MW.
 * @param actualMw The hour's average load or output, in MW. Wind and solar may be negative.
 * @param capacityMw Installed wind or solar capacity, in MW. Net load needs none.
 */
public record HistoryHour(
        Instant hourBeginning,
        Component component,
        @Nullable Double dayAheadMw,
        @Nullable Double ahead60Mw,
        @Nullable Double ahead30Mw,
        @Nullable Double actualMw,
        @Nullable Double capacityMw) {

    public HistoryHour {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
        Quantities.requireMw("dayAheadMw", dayAheadMw);
        Quantities.requireMw("ahead60Mw", ahead60Mw);
        Quantities.requireMw("ahead30Mw", ahead30Mw);
        Quantities.requireMw("capacityMw", capacityMw);
        if (component.isRenewable()) {
            // An idle plant draws station service.
            Quantities.requireSignedMw("actualMw", actualMw);
        } else {
            Quantities.requireMw("actualMw", actualMw);
        }
    }

    public static HistoryHour ofLoadForecast(Instant hour, double dayAheadMw) {
        return new HistoryHour(hour, Component.NET_LOAD, dayAheadMw, null, null, null, null);
    }

    public static HistoryHour ofActualLoad(Instant hour, double actualMw) {
        return new HistoryHour(hour, Component.NET_LOAD, null, null, null, actualMw, null);
    }

    public ComponentHour key() {
        return new ComponentHour(hourBeginning, component);
    }

    public @Nullable Double forecastMw(Horizon horizon) {
        return switch (horizon) {
            case DAY_AHEAD -> dayAheadMw;
            case AHEAD_60 -> ahead60Mw;
            case AHEAD_30 -> ahead30Mw;
        };
    }

    /** Absent unless the hour has its day-ahead forecast, the horizon's and its actual. */
    public OptionalDouble errorMw(Horizon horizon) {
        Double forecastMw = forecastMw(horizon);
        return dayAheadMw == null || forecastMw == null || actualMw == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(component.errorMw(forecastMw, actualMw));
    }
}
