package org.headroom.market.model;

import java.util.List;
import org.headroom.solver.LinearProgram;

/**
 * A price is that of the next MW, unless a penalty that nobody incurs would set it.
 *
 * <p>Where load or a target is met with nothing to spare, the next MW would be shed or left short. Such a row is given a small slack supply
 * and the program is priced again, so its price becomes the nearest to the slack's that still supports the schedule.
 */
public final class PriceRule {

    public static final double PRICE_TOLERANCE = 1e-5;

    private PriceRule() {}

    /** The program has just been scheduled, so this needs very few pivots. From any other basis, exact ties can stall the solver. */
    static void apply(LinearProgram program, List<IntervalModel> intervals, List<Dispatch> dispatches) {
        boolean relieved = true;
        while (relieved) {
            program.solveForDuals();
            relieved = false;
            for (int t = 0; t < intervals.size(); t++) {
                relieved |= intervals.get(t).relievePenalties(dispatches.get(t));
            }
        }
    }
}
