package org.headroom.market.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.market.offer.Resource;
import org.jspecify.annotations.Nullable;

/**
 * How far one resource's energy above its minimum may move into an interval. Counting from the minimum lets a unit start
 * at it and stop from it, however slowly it ramps.
 *
 * @param upMw if it runs on both sides
 * @param start its limits in this interval, if it starts here
 * @param stop its limits in the interval before, if it stops here
 * @param minimumRiseMw how far the minimum itself rises, which uses ramp if the resource runs on both sides
 * @param knownMw the ramp that is used whatever the schedule, given its statuses
 * @param widened whether its limits leave it no path at its own rates, so that this step is just wide enough for one
 */
public record RampStep(
        double upMw,
        double downMw,
        Transition start,
        Transition stop,
        double minimumRiseMw,
        double knownMw,
        ReachableOutput from,
        ReachableOutput to,
        boolean widened) {

    /**
     * The limits above the minimum in a start or a stop.
     *
     * @param headroomMw on energy, regulation and reserves together
     */
    public record Transition(double energyMw, double headroomMw) {

        static final Transition FREE = new Transition(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        static Transition of(double rampMw, @Nullable Double limitMw, double minimumMw) {
            double givenMw = requireNonNullElse(limitMw, Double.POSITIVE_INFINITY);
            return new Transition(
                    Math.min(rampMw, Math.max(0, givenMw - Math.max(0, minimumMw))), Math.max(0, givenMw - minimumMw));
        }

        /** With the headroom that the wider energy limit needs. Storage's headroom counts from full charging, and its energy from zero. */
        Transition widenedTo(double neededMw, double minimumMw) {
            return neededMw <= energyMw
                    ? this
                    : new Transition(neededMw, Math.max(headroomMw, neededMw - Math.min(0, minimumMw)));
        }
    }

    /** One for each of the intervals, which are in time order. A schedule is the level reached at its interval's end. */
    public static List<RampStep> of(List<IntervalProblem> problems, int position, Resource base) {
        List<RampStep> steps = new ArrayList<>();
        ReachableOutput reach = ReachableOutput.initial(base);
        Instant reached = problems.get(0).start();
        for (IntervalProblem problem : problems) {
            Instant end = problem.period().end();
            RampStep step = reach.into(problem.resources().get(position), Duration.between(reached, end));
            steps.add(step);
            reach = step.to;
            reached = end;
        }
        return steps;
    }

    boolean starts() {
        return !from.runs() && to.runs();
    }

    boolean stops() {
        return from.runs() && !to.runs();
    }

    /** Given its statuses. */
    double allowedUpMw() {
        return starts() ? start.energyMw : upMw;
    }

    double allowedDownMw() {
        return stops() ? stop.energyMw : downMw;
    }
}
