package org.headroom.market.model;

import static java.util.Objects.requireNonNull;

import org.headroom.solver.LinearProgram;

/**
 * A resource's ramp limits, with p its energy above its minimum. Where reserve shares the ramp, regulation and reserves are added to the rise.
 *
 * <pre>
 * −down ≤ p(t) − p(t−1) + rise of the minimum, if it runs in both ≤ up
 * </pre>
 *
 * For a unit, each limit is multiplied by whether it runs in both intervals, and a start or a stop has its own.
 */
final class RampLimits implements LinkingConstraints {

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        ResourceTimeline.Unit unit = resource.unit();
        for (int t = 0; t < resource.rampSteps().size(); t++) {
            if (unit == null) {
                addForGivenStatus(resource, t);
            } else {
                addForUnit(resource, t, unit.switches().get(t));
            }
        }
    }

    private static void addForGivenStatus(ResourceTimeline resource, int t) {
        RampStep step = resource.rampSteps().get(t);
        double givenMw = step.knownMw() - (t == 0 ? highestBefore(resource, t) : 0);
        double upMw = step.allowedUpMw() - givenMw;
        double downMw = step.allowedDownMw() + givenMw;
        boolean shared = isShared(resource) && step.to().runs();
        if (shared && upMw < resource.at(t).supply().headroomMw()) {
            change(resource, t).regulationAndReserves(t).atMost(upMw);
        }
        if ((!shared && upMw < resource.at(t).offeredEnergyMw())
                || downMw < (t == 0 ? 0 : highestBefore(resource, t))) {
            change(resource, t).between(-downMw, shared ? Double.POSITIVE_INFINITY : upMw);
        }
    }

    /** Running in both intervals is being online and not starting. */
    private static void addForUnit(ResourceTimeline resource, int t, StatusVariables now) {
        RampStep step = resource.rampSteps().get(t);
        double riseMw = step.minimumRiseMw();
        double initialMw = t == 0 ? highestBefore(resource, t) : 0;
        double highestMw = isShared(resource)
                ? resource.at(t).supply().headroomMw()
                : resource.at(t).offeredEnergyMw();
        if (step.upMw() < highestMw + Math.max(0, riseMw)) {
            double runningMw = step.upMw() - riseMw;
            ResourceTimeline.LinkRow row = change(resource, t)
                    .plus(-runningMw, now.online())
                    .plus(
                            runningMw
                                    - Math.min(
                                            highestMw,
                                            isShared(resource)
                                                    ? step.start().headroomMw()
                                                    : step.start().energyMw()),
                            now.starts());
            (isShared(resource) ? row.regulationAndReserves(t) : row).atMost(initialMw);
        }
        double beforeMw = highestBefore(resource, t);
        if (step.downMw() < beforeMw + Math.max(0, -riseMw)) {
            double runningMw = step.downMw() + riseMw;
            change(resource, t)
                    .plus(runningMw, now.online())
                    .plus(-runningMw, now.starts())
                    .plus(Math.min(beforeMw, step.stop().energyMw()), now.stops())
                    .atLeast(initialMw);
        } else if (initialMw > step.stop().energyMw()) {
            now.stops().fix(0);
        }
    }

    private static boolean isShared(ResourceTimeline resource) {
        return requireNonNull(resource.base().ramp()).reserveUsesRamp();
    }

    /** The most that p can be in the interval before. Before the first, it is a constant. */
    private static double highestBefore(ResourceTimeline resource, int t) {
        return t == 0
                ? resource.rampSteps().get(0).from().lowestMw()
                : resource.at(t - 1).offeredEnergyMw();
    }

    private static ResourceTimeline.LinkRow change(ResourceTimeline resource, int t) {
        ResourceTimeline.LinkRow row = resource.row().aboveMinimum(t, 1);
        return t == 0 ? row : row.aboveMinimum(t - 1, -1);
    }
}
