package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.market.offer.Ramp;

/**
 * How far one resource's energy above its minimum may move into an interval. Counting from the minimum lets a unit start
 * at it and stop from it, however slowly it ramps.
 *
 * @param fromMw for the first interval, the energy above the minimum before it
 * @param minimumRiseMw how far the minimum itself rises, which uses ramp if the resource runs on both sides
 * @param widened whether its limits leave it no path at its own rates, so that this step is just wide enough for one
 */
record RampStep(double upMw, double downMw, double fromMw, double minimumRiseMw, boolean runsThrough, boolean widened) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING_MW = 1e-9;

    /** One for each of the intervals, which are in time order. A schedule is the level reached at its interval's end. */
    static List<RampStep> of(List<IntervalProblem> problems, int resource, Ramp ramp) {
        List<RampStep> steps = new ArrayList<>();
        double minimumMw = minimumMw(problems.get(0), resource);
        double initialMw = requireNonNullElse(ramp.initialMw(), minimumMw);
        boolean ran = initialMw != 0 || minimumMw <= 0;
        double lowestMw = ran ? Math.max(0, initialMw - minimumMw) : 0;
        double highestMw = lowestMw;
        minimumMw = Math.min(minimumMw, initialMw);
        Instant reached = problems.get(0).interval().start();
        for (IntervalProblem problem : problems) {
            double minutes = Duration.between(reached, problem.interval().end()).toMillis() / 60_000.0;
            boolean free = steps.isEmpty() && ramp.initialMw() == null;
            double upMw = free ? UNLIMITED : minutes * requireNonNullElse(ramp.upMwPerMin(), UNLIMITED);
            double downMw = free ? UNLIMITED : minutes * requireNonNullElse(ramp.downMwPerMin(), UNLIMITED);
            boolean runs = problem.resources().get(resource).runs();
            double riseMw = minimumMw(problem, resource) - minimumMw;
            double shiftMw = ran && runs ? riseMw : 0;
            double offeredMw = problem.supplies().get(resource).offeredEnergyMw();
            double neededUpMw = shiftMw - highestMw;
            double neededDownMw = lowestMw - shiftMw - offeredMw;
            RampStep step = new RampStep(
                    Math.max(upMw, neededUpMw),
                    Math.max(downMw, neededDownMw),
                    steps.isEmpty() ? lowestMw : 0,
                    riseMw,
                    ran && runs,
                    neededUpMw > upMw + ROUNDING_MW || neededDownMw > downMw + ROUNDING_MW);
            steps.add(step);
            lowestMw = Math.max(0, lowestMw - shiftMw - step.downMw);
            highestMw = Math.min(offeredMw, highestMw - shiftMw + step.upMw);
            minimumMw += riseMw;
            ran = runs;
            reached = problem.interval().end();
        }
        return steps;
    }

    private static double minimumMw(IntervalProblem problem, int resource) {
        return requireNonNullElse(problem.resources().get(resource).minMw(), 0.0);
    }
}
