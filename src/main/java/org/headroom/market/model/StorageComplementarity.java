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
final class StorageComplementarity {

    /** Past this, branching would take too long, and each mode follows the net output instead. That may forgo some profit. */
    private static final int MAX_COLUMNS_TO_BRANCH = 30_000;

    private static final int MAX_NODES = 2_000;

    private StorageComplementarity() {}

    /** The program has just been solved. */
    static void apply(LinearProgram program, List<ChargingMode> choices) {
        if (choices.stream().noneMatch(ChargingMode::doesBoth)) {
            return;
        }
        Optional<Solution> best = branch(program.formulation(), choices);
        List<ChargingMode> open = new ArrayList<>(choices);
        while (open.stream().anyMatch(ChargingMode::doesBoth)) {
            for (ChargingMode choice :
                    open.stream().filter(ChargingMode::doesBoth).toList()) {
                boolean charges = best.map(
                                integral -> integral.values()[choice.mode().column()] > 0.5)
                        .orElse(choice.outputMw() < 0);
                choice.mode().fix(charges ? 1 : 0);
            }
            open.removeIf(ChargingMode::doesBoth);
            program.solve();
        }
    }

    private static Optional<Solution> branch(Formulation program, List<ChargingMode> choices) {
        int[] modes =
                choices.stream().mapToInt(choice -> choice.mode().column()).toArray();
        return program.columns() > MAX_COLUMNS_TO_BRANCH
                ? Optional.empty()
                : Highs.branch(program, new Highs.Branching(modes, null, 0, MAX_NODES), SolveLimits.NONE);
    }
}
