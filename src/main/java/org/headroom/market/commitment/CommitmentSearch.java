package org.headroom.market.commitment;

import java.util.Optional;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.market.model.MarketModel;
import org.headroom.solver.Highs;

/** Searches for the cheapest commitment in stages, each slower than the last, and stops as soon as the gap is proven or the time is up. */
public final class CommitmentSearch {

    /** With no more statuses than this, the whole program is no larger than a neighbourhood. */
    private static final int MAX_STATUSES_TO_BRANCH_AT_ONCE = 400;

    private static final int QUICK_MAX_COLUMNS = 5_000;
    private static final int QUICK_MAX_NODES = 200;

    private final CommitmentProblem problem;
    private final SearchBudget budget;
    private final CommitmentProgram program;
    private final Incumbent best;

    private CommitmentSearch(CommitmentProblem problem, SearchBudget budget) {
        this.problem = problem;
        this.budget = budget;
        this.program = MarketModel.commitment(problem.market());
        MeritOrder meritOrder = new MeritOrder(problem);
        this.best = new Incumbent(program, meritOrder.online(), meritOrder.boundDollars());
    }

    static Incumbent thorough(CommitmentProblem problem, SearchBudget budget) {
        CommitmentSearch search = new CommitmentSearch(problem, budget);
        search.dive()
                .filter(any -> search.program.statuses() > MAX_STATUSES_TO_BRANCH_AT_ONCE)
                .ifPresent(NeighbourhoodSearch::improve);
        search.branch(Integer.MAX_VALUE);
        return search.best;
    }

    /** For real time, which has no time limit and must end soon all the same. It branches only on a small program. */
    public static Incumbent quick(CommitmentProblem problem) {
        CommitmentSearch search = new CommitmentSearch(problem, SearchBudget.untimed(1e-6));
        search.dive();
        if (search.program.formulation().columns() <= QUICK_MAX_COLUMNS) {
            search.branch(QUICK_MAX_NODES);
        }
        return search.best;
    }

    /** Gives the search that could improve on the dive, if there was time to dive. */
    private Optional<NeighbourhoodSearch> dive() {

        try (Relaxation relaxation = new Relaxation(program, best.online())) {
            relaxation.solve(best, budget);

            return relaxation.solution().map(relaxed -> {
                DivingHeuristic.from(relaxation, program, problem.units(), budget)
                        .ifPresent(best::offer);

                return new NeighbourhoodSearch(program, best, budget, relaxed, relaxation.free());
            });
        }
    }

    private void branch(int mostNodes) {
        if (!best.isWithin(budget.relativeGap())) {
            Highs.Branching branching =
                    new Highs.Branching(program.allStatusColumns(), best.values(), budget.relativeGap(), mostNodes);
            budget.inTimeLeft(limits -> Highs.branch(program.formulation(), branching, limits))
                    .ifPresent(found -> {
                        best.offer(found);
                        best.raiseBound(found.bound());
                    });
        }
    }
}
