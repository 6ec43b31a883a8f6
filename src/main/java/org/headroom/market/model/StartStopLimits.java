package org.headroom.market.model;

import java.util.List;
import org.headroom.solver.LinearProgram;

/**
 * The limit on all that a resource sells in its first and last intervals online, where its status is given. {@link StatusLimits} has the
 * same for a unit.
 */
final class StartStopLimits implements LinkingConstraints {

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        List<RampStep> steps = resource.unit() == null ? resource.rampSteps() : List.of();
        for (int t = 0; t < steps.size(); t++) {
            RampStep step = steps.get(t);
            if (step.starts()) {
                limit(resource, t, step.start().headroomMw());
            } else if (step.stops() && t > 0) {
                limit(resource, t - 1, step.stop().headroomMw());
            }
        }
    }

    private static void limit(ResourceTimeline resource, int t, double headroomMw) {
        if (headroomMw < resource.at(t).supply().headroomMw()) {
            resource.row().aboveMinimum(t, 1).regulationAndReserves(t).atMost(headroomMw);
        }
    }
}
