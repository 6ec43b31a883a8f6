package org.headroom.market.settlement;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;

/** Checks that intervals cover what is settled exactly once, since a gap is not a schedule of zero. */
public final class IntervalCoverage {
    private IntervalCoverage() {}

    /** Day-ahead intervals, in time order. */
    public static void requireDistinctHours(List<Period> intervals) {
        Instant reached = Instant.MIN;
        for (Period interval : intervals) {
            if (!interval.equals(interval.wholeHours())
                    || !interval.length().equals(MarketClock.HOUR)
                    || interval.start().isBefore(reached)) {
                throw new InvalidValueException(
                        "id",
                        "Its interval " + words(interval)
                                + " is not one clock hour of its own. Settlement is by the hour, so clear the day-ahead market that way.");
            }
            reached = interval.end();
        }
    }

    /** Each gap and overlap of the real-time intervals within the hours, in words. Both lists are in time order. */
    public static List<String> faults(List<Period> hours, List<Period> realTime) {
        List<String> faults = new ArrayList<>();
        for (Period stretch : joined(hours)) {
            Instant reached = stretch.start();
            for (Period whole : realTime) {
                if (whole.overlaps(stretch)) {
                    Period interval = whole.within(stretch);
                    if (interval.start().isAfter(reached)) {
                        faults.add(missing(new Period(reached, interval.start())));
                    } else if (interval.start().isBefore(reached)) {
                        faults.add("Real-time intervals overlap "
                                + words(interval.within(new Period(stretch.start(), reached)))
                                + ". Name clearings that cover each moment once.");
                    }
                    reached = Collections.max(List.of(reached, interval.end()));
                }
            }
            if (reached.isBefore(stretch.end())) {
                faults.add(missing(new Period(reached, stretch.end())));
            }
        }
        return faults;
    }

    private static List<Period> joined(List<Period> hours) {
        List<Period> ranges = new ArrayList<>();
        for (Period hour : hours) {
            int last = ranges.size() - 1;
            if (last >= 0 && ranges.get(last).end().equals(hour.start())) {
                ranges.set(last, new Period(ranges.get(last).start(), hour.end()));
            } else {
                ranges.add(hour);
            }
        }
        return ranges;
    }

    private static String missing(Period gap) {
        return "There is no real-time interval " + words(gap)
                + ". Clear it, settle other hours with from and to, or add balancing=false.";
    }

    private static String words(Period period) {
        return "from " + MarketClock.format(period.start()) + " to " + MarketClock.format(period.end());
    }
}
