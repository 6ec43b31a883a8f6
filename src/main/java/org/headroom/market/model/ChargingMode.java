package org.headroom.market.model;

import org.headroom.market.MarketProduct;
import org.headroom.market.model.Perturbations.Rank;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Whether storage with losses charges or discharges in one interval. While the mode is free to be a fraction it could do both, to waste
 * energy that it is paid to take. {@link StorageComplementarity} then fixes the mode.
 *
 * <pre>
 * discharging = output + charging ≥ 0
 * charging ≤ the most that it can draw × mode
 * discharging ≤ the most that it can give × (1 − mode)
 * </pre>
 */
final class ChargingMode {

    private static final double TOLERANCE_MW = 1e-7;

    private final ResourceLimits limits;
    private final double hours;
    private final Variable charging;
    private final Variable mode;

    ChargingMode(LinearProgram program, ResourceTimeline resource, int t) {
        limits = resource.at(t);
        hours = resource.hours(t);
        double drawMw = -limits.supply().minMw();
        double giveMw = limits.supply().headroomMw() - drawMw;
        charging = program.variable().set(drawMw, 0);
        mode = program.variable().set(1, 0);
        resource.row().output(t, 1).plus(1, charging).atLeast(0);
        resource.row().output(t, 1).plus(1, charging).plus(giveMw, mode).atMost(giveMw);
        program.row().plus(charging).plus(-drawMw, mode).atMost(0);
    }

    /** A tie-breaking cost keeps it from wasting energy that is worth nothing. */
    void update(Pass pass) {
        charging.set(
                charging.limit(),
                hours
                        * pass.cost(
                                0,
                                Perturbations.tieBreakingCost(
                                        Rank.FLOW, limits.supply().name())));
    }

    Variable charging() {
        return charging;
    }

    Variable mode() {
        return mode;
    }

    double outputMw() {
        return limits.scheduledMw(MarketProduct.ENERGY);
    }

    boolean doesBoth() {
        return Math.min(charging.value(), outputMw() + charging.value()) > TOLERANCE_MW;
    }
}
