package org.headroom.uncertainty.history;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import org.headroom.grid.MarketClock;
import org.jspecify.annotations.Nullable;

/**
 * Averages readings that come at uneven times. A reading stands for the time since the one before it, as NYISO's
 * real-time stamps end their interval; this tracks NYISO's own hourly figures about twice as closely as holding it forward.
 */
final class TimeWeighting {
    private static final Duration LONGEST_GAP = Duration.ofMinutes(30);

    /** A day's file stops at 23:55, so the first and last readings may reach a little way past themselves. */
    private static final Duration LONGEST_REACH = Duration.ofMinutes(10);

    private TimeWeighting() {}

    /** The hour's average, unless the readings leave part of it uncovered. */
    static OptionalDouble hourlyAverage(NavigableMap<Instant, Double> readings, Instant hour) {
        Instant end = hour.plus(MarketClock.HOUR);
        double mwSeconds = 0;
        for (Instant from = hour; from.isBefore(end); ) {
            Map.Entry<Instant, Double> before = readings.floorEntry(from);
            Map.Entry<Instant, Double> after = readings.higherEntry(from);
            Instant to = after == null || after.getKey().isAfter(end) ? end : after.getKey();
            double mw;
            if (after != null
                    && (isWithin(before, after.getKey(), LONGEST_GAP) || isWithin(after, from, LONGEST_REACH))) {
                mw = after.getValue();
            } else if (before != null && isWithin(before, to, LONGEST_REACH)) {
                mw = before.getValue();
            } else {
                return OptionalDouble.empty();
            }
            mwSeconds += mw * Duration.between(from, to).toMillis() / 1000;
            from = to;
        }
        return OptionalDouble.of(mwSeconds / MarketClock.HOUR.toSeconds());
    }

    private static boolean isWithin(Map.@Nullable Entry<Instant, Double> reading, Instant time, Duration limit) {
        return reading != null && Duration.between(reading.getKey(), time).abs().compareTo(limit) <= 0;
    }
}
