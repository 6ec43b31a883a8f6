package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/**
 * One component's forecasts and outcome in one hour, statewide or in one zone. Any value may be absent and be posted later.
 *
 * @param hourBeginning The start of the hour.
 * @param component What was forecast. NET_LOAD is load less behind-the-meter solar.
 * @param dayAheadMw The day-ahead forecast, in MW.
 * @param ahead60Mw The forecast made 60 minutes ahead, in MW.
 * @param ahead30Mw The forecast made 30 minutes ahead, in MW.
 * @param actualMw The hour's average load or output, in MW. Wind and solar may be negative.
 * @param capacityMw Installed wind or solar capacity, in MW. Net load needs none.
 * @param zone A to K, or NYISO's name for the zone. Absent for the whole state.
 */
public record HistoryHour(
        Instant hourBeginning,
        Component component,
        @Nullable Double dayAheadMw,
        @Nullable Double ahead60Mw,
        @Nullable Double ahead30Mw,
        @Nullable Double actualMw,
        @Nullable Double capacityMw,
        @Nullable Zone zone) {

    public HistoryHour {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
        Quantities.requireMw("capacityMw", capacityMw);
    }

    public static HistoryHour none(ComponentHour key) {
        return of(key, null, field -> null);
    }

    public static HistoryHour of(
            ComponentHour key, @Nullable Zone zone, Function<HistoryField, @Nullable Double> value) {
        return new HistoryHour(
                key.hour(),
                key.component(),
                value.apply(HistoryField.DAY_AHEAD_MW),
                value.apply(HistoryField.AHEAD_60_MW),
                value.apply(HistoryField.AHEAD_30_MW),
                value.apply(HistoryField.ACTUAL_MW),
                value.apply(HistoryField.CAPACITY_MW),
                zone);
    }

    public HistoryHour with(HistoryField changed, @Nullable Double mw) {
        return of(key(), zone, field -> field == changed ? mw : field.of(this));
    }

    public boolean hasNoValue() {
        return dayAheadMw == null && ahead60Mw == null && ahead30Mw == null && actualMw == null && capacityMw == null;
    }

    /** Why the field's value cannot be right, if it has one and it cannot. */
    public @Nullable DataFault impossibility(HistoryField field) {
        Double mw = field.of(this);
        return mw == null || field == HistoryField.CAPACITY_MW
                ? null
                : QualityRules.impossibility(component, zone, field == HistoryField.ACTUAL_MW, mw);
    }

    /** Without any value that cannot be right, as the first release stored some. */
    public HistoryHour usable() {
        HistoryHour usable = this;
        for (HistoryField field : HistoryField.SERIES) {
            if (impossibility(field) != null) {
                usable = usable.with(field, null);
            }
        }
        return usable;
    }

    public Finding finding(HistoryField field, DataFault fault) {
        return new Finding(key(), field.fieldName(), zone, fault, field.of(this));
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
