package org.headroom.uncertainty.backtest;

import java.util.Comparator;
import java.util.List;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;

/** What to replay. Methods, regions and percentiles are put in order, each once. */
public record BacktestScope(
        int year, Horizon horizon, List<SizingMethod> methods, List<Region> regions, List<Percentile> percentiles) {
    private static final int MAX_PERCENTILES = 20;

    public BacktestScope {
        MarketClock.requireYear("year", year);
        Quantities.requireAtMost("percentile", percentiles, MAX_PERCENTILES);
        methods = methods.stream().distinct().sorted().toList();
        regions = regions.stream().distinct().sorted().toList();
        percentiles = percentiles.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Percentile::share))
                .toList();
    }
}
