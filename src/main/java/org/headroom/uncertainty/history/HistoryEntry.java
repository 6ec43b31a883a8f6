package org.headroom.uncertainty.history;

import org.headroom.grid.Fields;

/**
 * An hour of history, and how good its actual is.
 *
 * @param actualSampled whether the actual was averaged from five-minute readings, and so yields to an hourly figure
 */
public record HistoryEntry(HistoryHour values, boolean actualSampled) {

    /** Takes the values that the later entry gives, and keeps the others. */
    public HistoryEntry revisedBy(HistoryEntry later) {
        HistoryHour given = later.values;
        boolean outranked =
                later.actualSampled && !actualSampled && values.usable().actualMw() != null;
        HistoryEntry actual = given.actualMw() == null || outranked ? this : later;
        return new HistoryEntry(
                new HistoryHour(
                        values.hourBeginning(),
                        values.component(),
                        Fields.latest(values.dayAheadMw(), given.dayAheadMw()),
                        Fields.latest(values.ahead60Mw(), given.ahead60Mw()),
                        Fields.latest(values.ahead30Mw(), given.ahead30Mw()),
                        actual.values.actualMw(),
                        Fields.latest(values.capacityMw(), given.capacityMw())),
                actual.actualSampled);
    }

    public HistoryEntry without(HistoryField field) {
        return new HistoryEntry(values.with(field, null), actualSampled && field != HistoryField.ACTUAL_MW);
    }

    /** Whether both have a value of the field, and differ. An average of readings is expected to differ from an hourly figure. */
    boolean contradicts(HistoryEntry other, HistoryField field) {
        Double mine = field.of(values);
        Double theirs = field.of(other.values);
        return mine != null
                && theirs != null
                && !mine.equals(theirs)
                && (field != HistoryField.ACTUAL_MW || actualSampled == other.actualSampled);
    }
}
