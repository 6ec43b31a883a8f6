package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;

/**
 * The uncertainty reserve for one hour, region and product, with its working.
 *
 * @param meanErrorMw the components' expected errors, summed
 * @param standardDeviationMw the deviation of that sum, taking the components as independent
 * @param contributions one for each component that is forecast in the region
 */
public record Requirement(
        Instant hourBeginning,
        Region region,
        UncertaintyProduct product,
        Basis basis,
        double meanErrorMw,
        double standardDeviationMw,
        List<Contribution> contributions) {

    /** The terms that it was worked out on. */
    public record Basis(Percentile percentile, double zScore, int statisticsYear, int statisticsVersion) {}

    /**
     * One component's part: its expected error, plus its share by variance of the margin above that. The parts add up
     * to the requirement before it is floored at zero.
     *
     * @param borrowed whether another component's statistics stood in for its own
     */
    public record Contribution(Component component, double forecastMw, String bin, boolean borrowed, double mw) {}

    public double requirementMw() {
        return Math.max(0, meanErrorMw + basis.zScore() * standardDeviationMw);
    }

    public Optional<Contribution> contribution(Component component) {
        for (Contribution contribution : contributions) {
            if (contribution.component() == component) {
                return Optional.of(contribution);
            }
        }
        return Optional.empty();
    }
}
