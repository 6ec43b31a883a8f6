package org.headroom.market.commitment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.solver.Formulation;
import org.headroom.solver.Highs;
import org.headroom.solver.Solution;

/**
 * Fixes the statuses of units that are fractional in the relaxation, a few at a time, and solves again. The formulation is tight, so on a
 * large fleet few are partial and little is lost.
 */
final class DivingHeuristic {

    private static final int ROUNDS = 40;

    /** A unit too many costs its minimum; one too few may cost a shortage. So a status above this rounds up. */
    private static final double ROUNDING_THRESHOLD = 0.25;

    /** With every status fixed the solve is short, so it may overrun the time limit. */
    private static final Duration LAST_SOLVE = Duration.ofMinutes(1);

    private final CommitmentProgram program;
    private final List<StatusPaths> units;
    private final List<BitSet> online;
    private final List<BitSet> free;

    private DivingHeuristic(CommitmentProgram program, List<StatusPaths> units, Relaxation relaxation) {
        this.program = program;
        this.units = units;
        this.online = new ArrayList<>(relaxation.fixed());
        this.free = new ArrayList<>(relaxation.free());
    }

    /** The relaxation must have a solution. */
    static Optional<Solution> from(
            Relaxation relaxation, CommitmentProgram program, List<StatusPaths> units, SearchBudget budget) {
        return new DivingHeuristic(program, units, relaxation).descend(relaxation, budget);
    }

    private Optional<Solution> descend(Relaxation relaxation, SearchBudget budget) {
        Solution latest = relaxation.solution().orElseThrow();
        for (int round = 0; round < ROUNDS; round++) {
            double[][] shares = program.shares(latest);
            List<Integer> partial = IntStream.range(0, units.size())
                    .filter(unit -> fractions(shares[unit]) > Statuses.INTEGRALITY_TOLERANCE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(unit -> fractions(shares[unit])))
                    .toList();
            if (partial.isEmpty()) {
                return Optional.of(latest);
            }
            partial.subList(0, (partial.size() + 1) / 2)
                    .forEach(unit -> fixStatuses(unit, shares[unit], ROUNDING_THRESHOLD));
            Formulation restricted = program.restrictedTo(online, free);
            relaxation.solver().setBounds(restricted.lower(), restricted.upper());
            Optional<Solution> next = budget.inTimeLeft(relaxation.solver()::solve);
            if (next.isEmpty()) {
                break;
            }
            latest = next.get();
        }
        double[][] shares = program.shares(latest);
        IntStream.range(0, units.size())
                .forEach(unit -> fixStatuses(unit, shares[unit], Statuses.INTEGRALITY_TOLERANCE));
        try (Highs integral = new Highs(program.restrictedTo(online, free))) {
            return budget.within(LAST_SOLVE, integral::solve);
        }
    }

    private static double fractions(double[] shares) {
        return DoubleStream.of(shares).map(share -> Math.min(share, 1 - share)).sum();
    }

    /** The unit takes the nearest statuses that it could keep to, so the program stays feasible. */
    private void fixStatuses(int unit, double[] shares, double threshold) {
        online.set(unit, units.get(unit).nearest(shares, threshold));
        free.set(unit, new BitSet());
    }
}
