package org.headroom.market.service;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.grid.HourTally;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.store.IntervalStore.IntervalKey;

/** What the reader of prices or schedules should know of the clearings that they were drawn from. */
final class SelectionWarnings {
    private SelectionWarnings() {}

    /** The intervals are in time order, and each clearing's own warnings go by its number. */
    static List<Warning> of(List<IntervalKey> intervals, SortedMap<Long, List<Warning>> byClearing) {
        Map<String, List<Warning>> byCode = new TreeMap<>();
        byClearing.forEach((number, warnings) ->
                warnings.forEach(warning -> byCode.computeIfAbsent(warning.code(), first -> new ArrayList<>())
                        .add(warning.withDetail("Clearing " + number + ": " + warning.detail()))));
        List<Warning> warnings = new ArrayList<>();
        for (List<Warning> alike : byCode.values()) {
            Warning first = alike.get(0);
            warnings.add(
                    alike.size() == 1
                            ? first
                            : first.withDetail(
                                    first.detail() + " " + (alike.size() - 1) + " more like this follow it."));
        }
        overlaps(intervals)
                .warning(
                        MarketWarningCode.OVERLAPPING_CLEARINGS,
                        "Intervals of different clearings overlap in %s, since a newer one replaces only those with the same start. Ask for one clearing's rows.")
                .ifPresent(warnings::add);
        return warnings;
    }

    private static HourTally overlaps(List<IntervalKey> intervals) {
        HourTally hours = new HourTally();
        IntervalKey furthest = null;
        for (IntervalKey next : intervals) {
            if (furthest != null
                    && next.number() != furthest.number()
                    && next.period().overlaps(furthest.period())) {
                hours.add(MarketClock.hourOf(next.start()));
            }
            furthest = furthest == null
                            || next.period().end().isAfter(furthest.period().end())
                    ? next
                    : furthest;
        }
        return hours;
    }
}
