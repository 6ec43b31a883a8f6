package org.headroom.adequacy.system;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;

/**
 * One zone's part in an emergency operating procedure, such as a voltage reduction. Steps follow storage and demand response, have no limit
 * on energy, and are not installed capacity.
 *
 * @param step The order in which the steps are taken, from 1. Several zones may share a step.
 * @param name What the step is called, which is the same for all its zones.
 * @param zone The name of the zone.
 * @param capacityMw The relief that the step gives there, in MW.
 */
public record EmergencyStep(int step, String name, String zone, double capacityMw) {

    public EmergencyStep {
        Quantities.requireBetween("step", step, 1, 100, "Number the steps from 1.");
        Names.requireName("name", name);
        Quantities.requireMw("capacityMw", capacityMw);
    }

    /** Unique among a system's. */
    public String key() {
        return "step " + step + " in " + zone;
    }
}
