package org.headroom.market.posted;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.market.Market;

/** The posted prices that one request brings, by series, market and the end of each interval. */
public final class PostedBatch {
    /** A year of both markets, with room to spare, which fits a 512 MB heap. */
    private static final int MAX_INTERVALS = 150_000;

    /** One series of one market. */
    public record Key(PostedSeries series, Market market) {}

    private final Map<Key, NavigableMap<Instant, PostedPrices>> intervals = new LinkedHashMap<>();

    public void add(PostedInterval interval) {
        intervals
                .computeIfAbsent(new Key(interval.prices().series(), interval.market()), first -> new TreeMap<>())
                .merge(interval.end(), interval.prices(), (earlier, later) -> {
                    PostedPrices merged = earlier.revisedBy(later);
                    if (!merged.equals(later.revisedBy(earlier))) {
                        throw new InvalidValueException(
                                "",
                                "Another file of this upload has other prices for the interval starting %s. Send the corrected one afterwards, on its own."
                                        .formatted(MarketClock.format(interval.start())));
                    }
                    return merged;
                });
        requireRoomFor(intervals.values().stream().mapToInt(Map::size).sum());
    }

    public static void requireRoomFor(int intervals) {
        if (intervals > MAX_INTERVALS) {
            throw new InvalidValueException(
                    "",
                    "One request may hold the prices of " + MAX_INTERVALS
                            + " intervals, and this is past that. Split it.");
        }
    }

    public boolean isEmpty() {
        return intervals.isEmpty();
    }

    public Map<Key, NavigableMap<Instant, PostedPrices>> intervals() {
        return Collections.unmodifiableMap(intervals);
    }
}
