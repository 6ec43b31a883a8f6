package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.solver.Decomposition;
import org.headroom.solver.Highs;
import org.headroom.solver.Solution;
import org.headroom.solver.SolveLimits;
import org.jspecify.annotations.Nullable;

/**
 * The program with units allowed to be partly online, whose cost is a bound. It holds its solver, and so its basis, until closed.
 *
 * <p>A large one is solved by sifting. It starts with every status fixed at the first commitment. Each round prices the result, asks what
 * each unit would do alone at those prices, and frees the statuses that it would change. The cost less the units' gains is a Lagrangian
 * bound, and meets the cost when no unit would change. Few statuses are ever freed, and presolve removes the rest.
 */
final class Relaxation implements AutoCloseable {

    /** With no more statuses than this, it is quicker to free them all at once. */
    static final int MAX_STATUSES_WITHOUT_SIFTING = 5_000;

    /** The share of the gap asked for that sifting may leave. */
    private static final double SHARE_OF_GAP = 0.1;

    /** Units are priced in this many tasks, to share the cores. */
    private static final int PIECES = 16;

    private final CommitmentProgram program;
    private final List<BitSet> fixed;
    private final List<BitSet> free;
    private @Nullable Highs solver;
    private @Nullable Solution solution;

    Relaxation(CommitmentProgram program, List<BitSet> first) {
        this.program = program;
        this.fixed = first;
        this.free = Statuses.forEachUnit(program, t -> program.statuses() <= MAX_STATUSES_WITHOUT_SIFTING);
    }

    /** Goes as far as time allows, and raises the incumbent's bound on the way. */
    void solve(Incumbent best, SearchBudget budget) {
        while (solveRestricted(budget)) {
            Solution found = requireNonNull(solution);
            if (program.statuses() <= MAX_STATUSES_WITHOUT_SIFTING) {
                best.raiseBound(found.cost());
                return;
            } else if (free.stream().allMatch(BitSet::isEmpty)) {
                best.offer(found);
            }
            List<Decomposition.Response> responses = responsesTo(found, budget);
            best.raiseBound(found.cost()
                    - responses.stream()
                            .mapToDouble(Decomposition.Response::gain)
                            .sum());

            if (Incumbent.gap(found.cost(), best.bound()) <= SHARE_OF_GAP * budget.relativeGap()
                    || !freeChanges(responses, found)) {
                return;
            }
        }
    }

    private boolean solveRestricted(SearchBudget budget) {
        if (!budget.hasTime()) {
            return false;
        }
        close();
        Highs next = new Highs(program.restrictedTo(fixed, free));
        solver = next;
        Optional<Solution> found = budget.inTimeLeft(next::solve);
        solution = found.orElse(solution);
        return found.isPresent();
    }

    private List<Decomposition.Response> responsesTo(Solution prices, SearchBudget budget) {
        IntFunction<Decomposition.Response> responseOf = program.decomposition().responsesTo(prices);
        int units = program.statusColumns().length;
        List<Function<SolveLimits, List<Decomposition.Response>>> pieces = new ArrayList<>();
        for (int piece = 0; piece < PIECES; piece++) {
            int first = piece * units / PIECES;
            int end = (piece + 1) * units / PIECES;
            pieces.add(limits -> IntStream.range(first, end)
                    .mapToObj(unit -> responseOf.apply(program.statusColumns()[unit][0]))
                    .toList());
        }
        return budget.inParallel(pieces).stream().flatMap(List::stream).toList();
    }

    /** Says whether any status was freed. */
    private boolean freeChanges(List<Decomposition.Response> responses, Solution found) {
        boolean any = false;
        for (int unit = 0; unit < responses.size(); unit++) {
            Decomposition.Response response = responses.get(unit);
            if (response.gain() > 1e-9 * Math.abs(found.cost())) {
                double[] shares = IntStream.of(program.statusColumns()[unit])
                        .mapToDouble(response::value)
                        .toArray();
                int before = free.get(unit).cardinality();
                free.get(unit).or(Statuses.aroundDifferences(fixed.get(unit), shares, 1));
                any |= free.get(unit).cardinality() > before;
            }
        }
        return any;
    }

    /** The last one found, if there was time for any. */
    Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** By unit, the statuses that it could choose. */
    List<BitSet> free() {
        return free;
    }

    /** What the other statuses were fixed at. */
    List<BitSet> fixed() {
        return fixed;
    }

    Highs solver() {
        return requireNonNull(solver);
    }

    @Override
    public void close() {
        if (solver != null) {
            solver.close();
            solver = null;
        }
    }
}
