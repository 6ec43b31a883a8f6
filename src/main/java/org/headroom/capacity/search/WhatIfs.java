package org.headroom.capacity.search;

import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.RootFinder;
import org.headroom.capacity.PeakShares;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;

/** Questions that take a search of their own. They use pilot samples, since each is about a difference or a threshold. */
record WhatIfs(LcrProblem problem, long seed, Executor executor, Progress heartbeat) {
    private static final double IRM_STEP = 0.001;

    /** Given the pilot with the floor. The search without it uses the same years, so little of the difference is noise. */
    double floorCostMillions(int locality, Solution with) {
        Stage same = Stage.pilot(problem.precision()).withYears(with.sample().years());
        Solution without = search(problem.withoutFloor(locality)).refine(same, with, heartbeat);
        return Quantities.round(
                Math.max(0, with.best().costMillions() - without.best().costMillions()));
    }

    /** To the next step above, or none if even the highest margin would not do. */
    OptionalDouble irmNeeded(double[] start) {
        double given = problem.areas().state().irm();
        RootFinder.Bracket rise = RootFinder.bracket(
                0.02,
                PeakShares.MAX_IRM - given,
                range -> range.failed() - range.passed() <= IRM_STEP,
                (more, low, high) -> !isFeasible(Math.min(PeakShares.MAX_IRM, given + more), start));
        double passed = given + rise.failed();
        return rise.passed() == rise.failed()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Quantities.round(Math.ceil(passed / IRM_STEP - 1e-9) * IRM_STEP));
    }

    private boolean isFeasible(double irm, double[] start) {
        LcrProblem raised = problem.withIrm(irm);
        double scale = raised.areas().totalMw() / problem.areas().totalMw();
        return raised.areas().fit(raised.lowest())
                && search(raised)
                        .pilot(Box.each(start.length, i -> start[i] * scale), heartbeat)
                        .best()
                        .meets(problem.limit());
    }

    private LeastCostSearch search(LcrProblem variant) {
        return new LeastCostSearch(variant, seed, executor, LeastCostSearch.Trail.IGNORED);
    }
}
