package org.headroom.uncertainty.history;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of an hour of history. */
public enum HistoryField {
    DAY_AHEAD_MW("dayAheadMw"),
    AHEAD_60_MW("ahead60Mw"),
    AHEAD_30_MW("ahead30Mw"),
    ACTUAL_MW("actualMw"),
    CAPACITY_MW("capacityMw");

    public static final List<HistoryField> ALL = List.of(values());
    /** The forecasts and the actual. */
    public static final List<HistoryField> SERIES = List.of(DAY_AHEAD_MW, AHEAD_60_MW, AHEAD_30_MW, ACTUAL_MW);

    private final String fieldName;

    HistoryField(String fieldName) {
        this.fieldName = fieldName;
    }

    /** As a row has it. */
    public String fieldName() {
        return fieldName;
    }

    public @Nullable Double of(HistoryHour hour) {
        return switch (this) {
            case DAY_AHEAD_MW -> hour.dayAheadMw();
            case AHEAD_60_MW -> hour.ahead60Mw();
            case AHEAD_30_MW -> hour.ahead30Mw();
            case ACTUAL_MW -> hour.actualMw();
            case CAPACITY_MW -> hour.capacityMw();
        };
    }
}
