package org.headroom.grid;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Collection;
import java.util.List;

/** Names hours for a message, with those that follow one another as one range. */
public final class HourRanges {
    private static final int RANGES_SHOWN = 8;

    private HourRanges() {}

    /** The hours must be in order, and there must be at least one. */
    public static String describe(Collection<Instant> hours) {
        List<Period> runs = Period.runsOf(hours);
        String ranges =
                runs.stream().limit(RANGES_SHOWN).map(HourRanges::describe).collect(joining(", "));
        return (hours.size() == 1 ? "the hour beginning " : "the " + hours.size() + " hours beginning ")
                + ranges
                + (runs.size() > RANGES_SHOWN
                        ? " and others up to "
                                + MarketClock.format(runs.get(runs.size() - 1).lastHour())
                        : "");
    }

    private static String describe(Period run) {
        String first = MarketClock.format(run.start());
        return run.lastHour().equals(run.start()) ? first : first + " to " + MarketClock.format(run.lastHour());
    }
}
