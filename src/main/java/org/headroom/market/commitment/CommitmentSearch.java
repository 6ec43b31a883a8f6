package org.headroom.market.commitment;

import java.util.Optional;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.market.model.MarketModel;
import org.headroom.solver.Highs;

/** Searches for the cheapest commitment in stages, each slower than the last, and stops as soon as the gap is proven or the time is up. */
public final class CommitmentSearch {

    /** Up to so many statuses, the whole program is no larger than a neighbourhood. */
    private static final int TINY = 400;

    private static final int QUICK_MOST_COLUMNS = 5_000;
    private static final int QUICK_MOST_NODES = 200;

    private final CommitmentProblem problem;
    private final Effort effort;
    private final CommitmentProgram program;
    private final Incumbent best;

    private CommitmentSearch(CommitmentProblem problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        this.program = MarketModel.commitment(problem.market());
        MeritOrder meritOrder = new MeritOrder(problem);
        this.best = new Incumbent(program, meritOrder.online(), meritOrder.boundDollars());
    }

    static Incumbent thorough(CommitmentProblem problem, Effort effort) {
        CommitmentSearch search = new CommitmentSearch(problem, effort);
        search.dive().filter(any -> search.program.statuses() > TINY).ifPresent(NeighbourhoodSearch::improve);
        search.branch(Integer.MAX_VALUE);
        return search.best;
    }

    /** For real time, which has no time limit and must end soon all the same. It branches only on a small program. */
    public static Incumbent quick(CommitmentProblem problem) {
        CommitmentSearch search = new CommitmentSearch(problem, Effort.untimed(1e-6));
        search.dive();
        if (search.program.formulation().columns() <= QUICK_MOST_COLUMNS) {
            search.branch(QUICK_MOST_NODES);
        }
        return search.best;
    }

    /** Gives the search that could improve on the dive, if there was time to dive. */
    private Optional<NeighbourhoodSearch> dive() {

        try (Relaxation relaxation = new Relaxation(program, best.online())) {
            relaxation.solve(best, effort);

            return relaxation.solution().map(relaxed -> {
                Dive.from(relaxation, program, problem.units(), effort).ifPresent(best::offer);

                return new NeighbourhoodSearch(program, best, effort, relaxed, relaxation.free());
            });
        }
    }

    private void branch(int mostNodes) {
        if (!best.isWithin(effort.relativeGap())) {
            Highs.Branching branching =
                    new Highs.Branching(program.allStatusColumns(), best.values(), effort.relativeGap(), mostNodes);
            effort.inTimeLeft(limits -> Highs.branch(program.formulation(), branching, limits))
                    .ifPresent(found -> {
                        best.offer(found);
                        best.raiseBound(found.bound());
                    });
        }
    }
}
