package org.headroom.market.shortage;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.market.rules.RuleSet;

/** Counts one requirement's intervals by band, under one version of the rules. */
final class BandTally {
    private static final class Count {
        private int intervals;
        private int shortIntervals;
        private double minutes;
        private final DoubleSummaryStatistics measuredMw = new DoubleSummaryStatistics();
    }

    private final RequirementKey requirement;
    private final RuleSet rules;
    private final PriceBands bands;
    private final Map<Band, Count> counts = new TreeMap<>(Band.RISING);
    private int intervals;
    private boolean inferred;

    BandTally(RequirementKey requirement, RuleSet rules) {
        this.requirement = requirement;
        this.rules = rules;
        this.bands = new PriceBands(rules.rules(), requirement);
        bands.usual().forEach(band -> counts.put(band, new Count()));
    }

    /** Counts the interval, and says whether it was short. */
    boolean add(RequirementObservation observed) {
        Band band = bands.of(observed.shadowPrice(), observed.priceTolerance());
        Double measuredMw = observed.shortageMw();
        inferred = measuredMw == null;
        boolean isShort = measuredMw == null
                ? bands.impliesShortage(
                        band,
                        rules.rules()
                                        .senyIncrement()
                                        .defaultMwAt(observed.interval().start())
                                > 0)
                : measuredMw > 0;
        Count count = counts.computeIfAbsent(band, first -> new Count());
        intervals++;
        count.intervals++;
        count.minutes += observed.minutes();
        count.shortIntervals += isShort ? 1 : 0;
        if (isShort && measuredMw != null) {
            count.measuredMw.accept(measuredMw);
        }
        return isShort;
    }

    Stream<BandRow> rows() {
        return counts.entrySet().stream().map(entry -> row(entry.getKey(), entry.getValue()));
    }

    private BandRow row(Band band, Count count) {
        Double leastMw = inferred ? band.leastShortMw() : null;
        Double mostMw = inferred ? band.mostShortMw() : null;
        if (count.measuredMw.getCount() > 0) {
            leastMw = count.measuredMw.getMin();
            mostMw = count.measuredMw.getMax();
        }
        return new BandRow(
                requirement.name(),
                requirement.region(),
                requirement.product(),
                rules.name(),
                rules.version(),
                band.kind(),
                band.step(),
                band.fromPrice(),
                band.toPrice(),
                count.intervals,
                Quantities.round((double) count.intervals / intervals),
                Quantities.round(count.minutes / 60),
                count.shortIntervals,
                leastMw,
                mostMw,
                inferred);
    }
}
