package org.headroom.market.clearing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.market.offer.Resource;

/**
 * How far one resource's energy above its minimum may move into an interval. Counting from the minimum lets a unit start
 * at it and stop from it, however slowly it ramps.
 *
 * @param minimumRiseMw how far the minimum itself rises, which uses ramp if the resource runs on both sides
 * @param knownMw the ramp that is used whatever the schedule, given its statuses
 * @param widened whether its limits leave it no path at its own rates, so that this step is just wide enough for one
 */
public record RampStep(
        double upMw,
        double downMw,
        double minimumRiseMw,
        double knownMw,
        RampReach from,
        RampReach to,
        boolean widened) {
    /** One for each of the intervals, which are in time order. A schedule is the level reached at its interval's end. */
    static List<RampStep> of(List<IntervalProblem> problems, int position, Resource usual) {
        List<RampStep> steps = new ArrayList<>();
        RampReach reach = RampReach.initial(usual);
        Instant reached = problems.get(0).interval().start();
        for (IntervalProblem problem : problems) {
            RampStep step = reach.into(
                    problem.resources().get(position),
                    Duration.between(reached, problem.interval().end()));
            steps.add(step);
            reach = step.to;
            reached = problem.interval().end();
        }
        return steps;
    }
}
