package org.headroom.market.posted;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;

/** An interval that NYISO priced. */
public record PostedInterval(Market market, Instant start, Instant end, PostedPrices prices) {
    private static final long DISPATCH_SECONDS = 300;

    /** NYISO posts only where a real-time interval ends. It starts at the end before, or on the five-minute grid if that is later. */
    public static List<PostedInterval> of(Market market, SortedMap<Instant, PostedPrices> byEnd) {
        List<PostedInterval> intervals = new ArrayList<>();
        long gridSeconds = market == Market.DAY_AHEAD ? MarketClock.HOUR.toSeconds() : DISPATCH_SECONDS;
        Instant previous = Instant.MIN;
        for (Map.Entry<Instant, PostedPrices> entry : byEnd.entrySet()) {
            Instant onGrid = Instant.ofEpochSecond((entry.getKey().getEpochSecond() - 1) / gridSeconds * gridSeconds);
            intervals.add(new PostedInterval(
                    market, previous.isAfter(onGrid) ? previous : onGrid, entry.getKey(), entry.getValue()));
            previous = entry.getKey();
        }
        return intervals;
    }

    public double minutes() {
        return Quantities.round(Duration.between(start, end).toSeconds() / 60.0);
    }
}
