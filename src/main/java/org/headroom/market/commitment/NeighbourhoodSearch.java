package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.solver.Formulation;
import org.headroom.solver.Highs;
import org.headroom.solver.Solution;
import org.headroom.solver.SolveLimits;

/**
 * Improves a commitment by branching on a few statuses at a time, with the rest fixed. The first neighbourhood is wherever the relaxation
 * disagrees with it, and the others are windows of time. Two are searched at once, whatever the number of cores, so the result is the same
 * on any.
 */
final class NeighbourhoodSearch {

    private static final int AT_ONCE = 2;
    private static final int MAX_NODES = 50;

    /** Roughly how many statuses a window frees. */
    private static final int WINDOW_STATUSES = 600;

    private static final int SHORTEST_WINDOW = 4;

    private final CommitmentProgram program;
    private final Incumbent best;
    private final SearchBudget budget;
    private final Solution relaxed;
    private final double[][] relaxedShares;
    private final List<BitSet> open;

    /** Windows free only the statuses that are open, which are those that the relaxation could choose. */
    NeighbourhoodSearch(
            CommitmentProgram program, Incumbent best, SearchBudget budget, Solution relaxed, List<BitSet> open) {
        this.program = program;
        this.best = best;
        this.budget = budget;
        this.relaxed = relaxed;
        this.relaxedShares = program.shares(relaxed);
        this.open = open;
    }

    /** Goes on until the gap is reached, the time is up, or windows of half the intervals have been tried and nothing more is found. */
    void improve() {
        int intervals = relaxedShares[0].length;
        int openStatuses =
                Math.max(1, open.stream().mapToInt(BitSet::cardinality).sum());
        boolean improved = true;
        for (int width = Math.max(SHORTEST_WINDOW, WINDOW_STATUSES * intervals / openStatuses);
                improved || 2 * width <= intervals;
                width += width / 2) {
            List<Supplier<List<BitSet>>> neighbourhoods =
                    new ArrayList<>(improved ? List.of(() -> disagreements(0), () -> disagreements(2)) : List.of());
            neighbourhoods.addAll(2 * width <= intervals ? windows(width) : List.of());
            improved = false;
            for (int first = 0; first < neighbourhoods.size(); first += AT_ONCE) {
                if (!budget.hasTime() || best.isWithin(budget.relativeGap())) {
                    return;
                }
                improved |= search(neighbourhoods.subList(first, Math.min(neighbourhoods.size(), first + AT_ONCE)));
            }
        }
    }

    private List<BitSet> disagreements(int reach) {
        return IntStream.range(0, open.size())
                .mapToObj(unit -> Statuses.aroundDifferences(best.online().get(unit), relaxedShares[unit], reach))
                .toList();
    }

    /** Each sweep's windows are wider than the last's, and so their edges fall elsewhere. */
    private List<Supplier<List<BitSet>>> windows(int width) {
        int intervals = relaxedShares[0].length;
        return IntStream.iterate(0, first -> first < intervals, first -> first + width)
                .<Supplier<List<BitSet>>>mapToObj(first -> () -> open.stream()
                        .map(ofUnit -> Statuses.where(intervals, t -> t >= first && t < first + width && ofUnit.get(t)))
                        .toList())
                .toList();
    }

    private boolean search(List<Supplier<List<BitSet>>> neighbourhoods) {
        List<BitSet> before = best.online();
        List<Solution> found =
                budget
                        .inParallel(neighbourhoods.stream()
                                .map(free -> branchOn(before, free.get()))
                                .toList())
                        .stream()
                        .flatMap(Optional::stream)
                        .sorted(Comparator.comparingDouble(Solution::cost))
                        .toList();
        boolean improved = !found.isEmpty() && best.offer(found.get(0));
        // What the other found may still help, if its changes can stand beside these.
        if (improved && found.size() > 1) {
            double[][] other = program.shares(found.get(1));
            List<BitSet> changed = IntStream.range(0, before.size())
                    .mapToObj(unit -> Statuses.aroundDifferences(before.get(unit), other[unit], 0))
                    .toList();
            if (!changed.stream().allMatch(BitSet::isEmpty)) {
                budget.inTimeLeft(branchOn(best.online(), changed)).ifPresent(best::offer);
            }
        }
        return improved;
    }

    private Function<SolveLimits, Optional<Solution>> branchOn(List<BitSet> online, List<BitSet> free) {
        Highs.Branching branching =
                new Highs.Branching(program.allStatusColumns(), best.values(), budget.relativeGap() / 10, MAX_NODES);
        Formulation restricted = program.restrictedTo(online, free);
        IntStream openColumns = IntStream.range(0, free.size())
                .filter(unit -> !free.get(unit).isEmpty())
                .map(unit -> program.statusColumns()[unit][0]);
        Formulation searched =
                program.statuses() <= Relaxation.MAX_STATUSES_WITHOUT_SIFTING || branching.start() == null
                        ? restricted
                        : program.decomposition().narrowed(restricted, branching.start(), relaxed, openColumns);

        return limits -> Highs.branch(searched, branching, limits);
    }
}
