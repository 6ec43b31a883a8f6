package org.headroom.market.commitment;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.Search;

/**
 * Solves the program with units allowed to be partly online, which bounds the cost, and then settles those units a few at
 * a time, letting the rest adjust. The formulation is tight, so on a large fleet few are partial and little is lost.
 */
final class Dive {
    private static final int ROUNDS = 20;
    private static final double WHOLE = 1e-6;

    /** A unit too many costs its minimum; one too few may cost a shortage. So this much online rounds up. */
    private static final double USUAL_THRESHOLD = 0.25;

    /** With every status fixed the solve is short, and without it there is no answer, so it may overrun the time limit. */
    private static final Duration LAST_SOLVE = Duration.ofMinutes(1);

    private Dive() {}

    static Optional<Plan> of(CommitmentCase day, Effort effort) {
        try (CommitmentProgram relaxed = new CommitmentProgram(day, LinearProgram.Solver.GLOP_SCALED)) {
            return effort.searchInTimeLeft(relaxed.program())
                    .flatMap(root -> descend(relaxed, day.days(), effort)
                            .map(cost -> new Plan(relaxed.online(), cost, root.cost())));
        }
    }

    private static Optional<Double> descend(CommitmentProgram relaxed, List<UnitDay> units, Effort effort) {
        List<List<Double>> shares = relaxed.shares();
        for (int round = 0; round < ROUNDS; round++) {
            List<List<Double>> now = shares;
            List<Integer> partial = IntStream.range(0, units.size())
                    .filter(unit -> fractions(now.get(unit)) > WHOLE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(unit -> fractions(now.get(unit))))
                    .toList();
            if (partial.isEmpty()) {
                break;
            }
            settle(relaxed, units, shares, partial.subList(0, (partial.size() + 1) / 2), USUAL_THRESHOLD);
            if (effort.searchInTimeLeft(relaxed.program()).isEmpty()) {
                break;
            }
            shares = relaxed.shares();
        }
        List<Integer> all = IntStream.range(0, units.size()).boxed().toList();
        settle(relaxed, units, shares, all, WHOLE);
        return effort.search(relaxed.program(), LAST_SOLVE).map(Search::cost);
    }

    private static double fractions(List<Double> shares) {
        return shares.stream().mapToDouble(share -> Math.min(share, 1 - share)).sum();
    }

    /** Each unit takes the nearest statuses that it could keep to, so the program stays feasible. */
    private static void settle(
            CommitmentProgram relaxed,
            List<UnitDay> units,
            List<List<Double>> shares,
            List<Integer> which,
            double threshold) {
        for (int unit : which) {
            List<Double> ofUnit = shares.get(unit);
            relaxed.fix(
                    unit,
                    units.get(unit)
                            .cheapest((hour, online) ->
                                    online ? threshold * (1 - ofUnit.get(hour)) : (1 - threshold) * ofUnit.get(hour)));
        }
    }
}
