package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/** The uncertainty reserve for one hour, region and product, with its working and the codes of the warnings that it rests on. */
public record Requirement(
        Instant hourBeginning,
        Region region,
        UncertaintyProduct product,
        Basis basis,
        CompositeError composite,
        SizedHour.Level level,
        List<String> warningCodes) {

    /** The terms that it was worked out on. ADAPTIVE has no statistics. */
    public record Basis(
            SizingMethod method,
            Percentile percentile,
            @Nullable StatisticsVersion statistics) {}

    /**
     * One component's part: its expected error, plus its share by variance of the margin above that. The parts add up
     * to the requirement before it is floored at zero.
     *
     * @param borrowed whether another component's statistics stood in for its own
     */
    public record Contribution(double forecastMw, @Nullable String bin, boolean borrowed, double mw) {
        private static final Contribution NONE = new Contribution(0, null, false, 0);
    }

    public double requirementMw() {
        return level.requirementMw();
    }

    public Contribution contribution(Component component) {
        for (CompositeError.Term term : composite.terms()) {
            if (term.component() == component) {
                double marginMw =
                        term.variance() == 0 ? 0 : level.zScore() * term.variance() / composite.standardDeviationMw();
                return new Contribution(
                        term.forecastMw(), term.error().bin(), term.error().borrowed(), term.meanMw() + marginMw);
            }
        }
        return Contribution.NONE;
    }
}
