package org.headroom.market.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.solver.Formulation;
import org.headroom.solver.Highs;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.Solution;
import org.headroom.solver.SolveLimits;

/** Keeps storage from charging and discharging at once. It rarely would, so modes are fixed only where a solution does. */
final class OneWayStorage {

    /** Past this, branching would take too long, and each mode follows the net output instead. That may forgo some profit. */
    private static final int MOST_COLUMNS_TO_BRANCH = 30_000;

    private static final int MOST_NODES = 2_000;

    private OneWayStorage() {}

    /** The program has just been solved. */
    static void apply(LinearProgram program, List<ChargingChoice> choices) {
        if (choices.stream().noneMatch(ChargingChoice::doesBoth)) {
            return;
        }
        Optional<Solution> best = branch(program.formulation(), choices);
        List<ChargingChoice> open = new ArrayList<>(choices);
        while (open.stream().anyMatch(ChargingChoice::doesBoth)) {
            for (ChargingChoice choice :
                    open.stream().filter(ChargingChoice::doesBoth).toList()) {
                boolean charges = best.map(whole -> whole.values()[choice.mode().column()] > 0.5)
                        .orElse(choice.outputMw() < 0);
                choice.mode().fix(charges ? 1 : 0);
            }
            open.removeIf(ChargingChoice::doesBoth);
            program.solve();
        }
    }

    private static Optional<Solution> branch(Formulation program, List<ChargingChoice> choices) {
        int[] modes =
                choices.stream().mapToInt(choice -> choice.mode().column()).toArray();
        return program.columns() > MOST_COLUMNS_TO_BRANCH
                ? Optional.empty()
                : Highs.branch(program, new Highs.Branching(modes, null, 0, MOST_NODES), SolveLimits.NONE);
    }
}
