package org.headroom.capacity.search;

import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.headroom.adequacy.sample.Box;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;

/** The cost of a floor and the margin needed, which each take a search of their own. They use pilot samples, since each is about a difference or a threshold. */
record FollowUpSearches(LcrProblem problem, long seed, Executor executor, Progress cancellation) {
    private static final double IRM_STEP = 0.001;

    /** Given the pilot with the floor. The search without it uses the same years, so little of the difference is noise. */
    double floorCostMillions(int locality, SearchResult with) {
        Stage same = Stage.pilot(problem.precision()).withYears(with.sample().years());
        SearchResult without = search(problem.withoutFloor(locality)).refine(same, with, cancellation);
        return Quantities.round(
                Math.max(0, with.best().costMillions() - without.best().costMillions()));
    }

    /** To the next step above, or none if even the highest margin would not do. It is the cheapest margin when all capacity costs the same. */
    OptionalDouble irmNeeded(double[] start) {
        LcrProblem free = problem.withAreas(problem.areas().atOnePrice().withFreeIrm());
        if (!free.areas().fit(free.lowest())) {
            return OptionalDouble.empty();
        }
        Candidate least = search(free)
                .pilot(
                        Box.each(
                                start.length + 1,
                                i -> i < start.length ? start[i] : free.areas().totalMw()),
                        cancellation)
                .best();
        double irm = Math.max(
                free.areas().irm(least.requirements()), problem.areas().state().irm() + IRM_STEP / 2);
        return least.meets(problem.limit())
                ? OptionalDouble.of(Quantities.round(Math.ceil(irm / IRM_STEP - 1e-9) * IRM_STEP))
                : OptionalDouble.empty();
    }

    private LeastCostSearch search(LcrProblem variant) {
        return new LeastCostSearch(variant, seed, executor, LeastCostSearch.SearchLog.IGNORED);
    }
}
