package org.headroom.uncertainty.statistics;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;

/** Checks a table of statistics that was typed in, row by row, and puts it in order. */
public final class PublishedStatistics {
    private record Series(Component component, Horizon horizon) {
        @Override
        public String toString() {
            return component + " " + horizon;
        }
    }

    private static final int HOURS_IN_A_LEAP_YEAR = 8784;

    private final int year;
    private final Map<Series, NavigableMap<Double, ErrorStatistic>> binsByUpperEdge =
            new TreeMap<>(Comparator.comparing(Series::component).thenComparing(Series::horizon));

    public PublishedStatistics(int year) {
        MarketClock.requireYear("year", year);
        this.year = year;
    }

    public void add(ErrorStatistic item) {
        // Wide enough for any real figure, and narrow enough to catch a table typed in percents.
        double limit = item.component().isRenewable() ? 5 : 0.5;
        String remedy = "Give a fraction: 4.5% is 0.045.";
        Quantities.requireBetween("mean", item.mean(), -limit, limit, remedy);
        Quantities.requireBetween("standardDeviation", item.standardDeviation(), 0, limit, remedy);
        Quantities.requireBetween(
                "count", item.count(), 0, HOURS_IN_A_LEAP_YEAR, "Give the hours measured, or leave it out.");
        BinEdges.requireEdge("binAbove", item.binAbove());
        BinEdges.requireEdge("binUpTo", item.binUpTo());
        if (!item.component().isRenewable() && !item.bin().holdsEverything()) {
            throw new InvalidValueException(
                    item.binUpTo() == null ? "binAbove" : "binUpTo", "Net load has one bin. Leave its edges out.");
        }
        Series series = new Series(item.component(), item.horizon());
        NavigableMap<Double, ErrorStatistic> bins = binsByUpperEdge.computeIfAbsent(series, first -> new TreeMap<>());
        if (bins.size() > BinEdges.MAX_EDGES) {
            throw new InvalidValueException(
                    "binUpTo", "%s may have %s bins. Give fewer.".formatted(series, BinEdges.MAX_EDGES + 1));
        } else if (bins.putIfAbsent(upperEdge(item), item) != null) {
            throw new InvalidValueException(
                    "binUpTo",
                    series
                            + " already has a bin with this upper edge. Give each bin once; only the top one has no binUpTo.");
        }
    }

    public AnnualStatistics build() {
        List<ErrorStatistic> items = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        binsByUpperEdge.forEach((series, given) -> {
            List<ErrorStatistic> bins = withLowerEdges(series, given.values());
            items.addAll(bins);
            bins.forEach(bin -> bin.thinBinWarning().ifPresent(warnings::add));
            // A skipped row silently widens the next bin, and this is the only sign of it.
            List<Bin> usual = BinEdges.NYISO.bins(series.component());
            if (!bins.stream().map(ErrorStatistic::bin).toList().equals(usual)) {
                warnings.add(new Warning(
                        UncertaintyWarningCode.UNUSUAL_BINS,
                        "The bins of %s are not NYISO's (%s). Check that no row is missing."
                                .formatted(series, Names.list(usual))));
            }
        });
        return new AnnualStatistics(year, AnnualStatistics.Source.PUBLISHED, null, items, List.of(), warnings);
    }

    private static List<ErrorStatistic> withLowerEdges(Series series, Collection<ErrorStatistic> given) {
        List<ErrorStatistic> bins = new ArrayList<>();
        Double previous = null;
        for (ErrorStatistic item : given) {
            Double above = item.binAbove() == null ? previous : item.binAbove();
            if (above != null && (above >= upperEdge(item) || (previous != null && above < previous))) {
                throw new InvalidValueException(
                        "items",
                        "%s, bin '%s', is empty or overlaps the one below. Leave binAbove out."
                                .formatted(series, item.bin()));
            }
            bins.add(new ErrorStatistic(
                    item.component(),
                    item.horizon(),
                    above,
                    item.binUpTo(),
                    item.mean(),
                    item.standardDeviation(),
                    item.count()));
            previous = item.binUpTo();
        }
        if (previous != null) {
            throw new InvalidValueException("items", series + " has no top bin. Add a row for it, without binUpTo.");
        }
        return bins;
    }

    private static double upperEdge(ErrorStatistic item) {
        return requireNonNullElse(item.binUpTo(), Double.POSITIVE_INFINITY);
    }
}
