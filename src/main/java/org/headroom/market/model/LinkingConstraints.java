package org.headroom.market.model;

import java.util.List;
import org.headroom.solver.LinearProgram;

/** A family of constraints that links one resource's intervals. */
interface LinkingConstraints {

    List<LinkingConstraints> FAMILIES = List.of(
            new MinimumTimes(),
            new StartupTiers(),
            new StatusLimits(),
            new RampLimits(),
            new StartStopLimits(),
            new StateOfCharge(),
            new DailyEnergyLimit());

    /** Adds nothing if the family does not apply to the resource. Its costs are in dollars. */
    void addTo(LinearProgram program, ResourceTimeline resource);
}
