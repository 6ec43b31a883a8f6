package org.headroom.uncertainty.history;

import java.time.Instant;
import org.headroom.grid.Fields;
import org.headroom.uncertainty.Repeats;

/**
 * An hour of history, and how good its actual is.
 *
 * @param actualSampled whether the actual was averaged from five-minute readings, and so yields to an hourly figure
 */
public record HistoryEntry(HistoryHour values, boolean actualSampled) {

    /** Takes the values that the later entry gives, and keeps the others. */
    public HistoryEntry revisedBy(HistoryEntry later) {
        HistoryHour given = later.values;
        boolean outranked = later.actualSampled && !actualSampled && values.actualMw() != null;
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

    /** Joins two entries of one request, which must not contradict each other. */
    HistoryEntry joinedWith(HistoryEntry other) {
        Instant hour = values.hourBeginning();
        Repeats.requireAgreement("dayAheadMw", hour, values.dayAheadMw(), other.values.dayAheadMw());
        Repeats.requireAgreement("ahead60Mw", hour, values.ahead60Mw(), other.values.ahead60Mw());
        Repeats.requireAgreement("ahead30Mw", hour, values.ahead30Mw(), other.values.ahead30Mw());
        Repeats.requireAgreement("capacityMw", hour, values.capacityMw(), other.values.capacityMw());
        if (actualSampled == other.actualSampled) {
            Repeats.requireAgreement("actualMw", hour, values.actualMw(), other.values.actualMw());
        }
        return revisedBy(other);
    }
}
