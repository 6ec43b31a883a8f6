package org.headroom.market.model;

import static java.util.Objects.requireNonNull;

import org.headroom.market.offer.Storage;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;

/**
 * A storage resource's stored energy, with h the interval's hours and η the round-trip efficiency.
 *
 * <pre>
 * level(t) = level(t−1) − h·output(t) − h·(1 − η)·charging(t)
 * 0 ≤ level(t) ≤ capacity
 * duration × Σ reserves(t) ≤ level(t−1) and level(t)
 * last level ≥ the final level asked for
 * </pre>
 */
final class StateOfCharge implements LinkingConstraints {

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        Storage storage = resource.base().storage();
        if (storage == null) {
            return;
        }
        double reserveHours = resource.rules().optionsOrDefaults().storageReserveHours();
        double lostShare = 1 - storage.roundTripEfficiency();
        Variable before = program.variable();
        before.fix(storage.initialMwh());
        for (int t = 0; t < resource.size(); t++) {
            Variable level = program.variable().set(storage.energyMwh(), 0);
            double hours = resource.hours(t);
            ResourceTimeline.LinkRow change =
                    resource.row().plus(1, level).plus(-1, before).output(t, hours);
            if (lostShare > 0 && resource.at(t).supply().minMw() < 0) {
                ChargingMode choice = new ChargingMode(program, resource, t);
                resource.chargingChoices().add(choice);
                change.plus(hours * lostShare, choice.charging());
            }
            // Ramp limits can force an output that its energy does not allow. The program must stay feasible then.
            change.plus(1, violation(program, resource))
                    .plus(-1, violation(program, resource))
                    .between(0, 0);
            if (!resource.at(t).services().isEmpty()) {
                resource.row().reserves(t, reserveHours).plus(-1, before).atMost(0);
                resource.row().reserves(t, reserveHours).plus(-1, level).atMost(0);
            }
            before = level;
        }
        program.row().plus(before).atLeast(storage.leastFinalMwh());
    }

    /** More expensive than shedding load to charge it, so that it is a last resort. */
    private static Variable violation(LinearProgram program, ResourceTimeline resource) {
        double efficiency = requireNonNull(resource.base().storage()).roundTripEfficiency();
        return program.variable()
                .set(Double.POSITIVE_INFINITY, DailyEnergyLimit.penalty(resource.rules()) / efficiency);
    }
}
