package org.headroom.capacity.search;

import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.capacity.cost.Locality;
import org.headroom.grid.Progress;

/** Moves a box over the requirements, searching each on a sample drawn for it, until the best point lies inside. */
final class LeastCostSearch {
    private static final int MAX_MOVES = 60;

    private final LcrProblem problem;
    private final BoxSampler sampler;
    private final SearchLog path;

    /** Records each point that a search stops at. */
    interface SearchLog {
        SearchLog IGNORED = (name, years, candidate) -> {};

        void add(String name, long years, Candidate candidate);
    }

    LeastCostSearch(LcrProblem problem, long seed, Executor executor, SearchLog path) {
        this.problem = problem;
        this.sampler = new BoxSampler(problem.areas(), problem.reliability(executor), seed);
        this.path = path;
    }

    /** From the LCRs given, or else from capacity as found, scaled to the installed reserve margin. */
    static double[] start(LcrProblem problem) {
        CapacityShift shift = problem.shift();
        double[] asFound = shift.asFound();
        double scale = problem.areas().totalMw() / Math.max(1e-9, shift.installedMw());
        return Box.each(problem.areas().variables(), i -> {
            if (i == asFound.length) {
                return problem.areas().totalMw();
            }
            Locality locality = problem.areas().localities().get(i);
            return locality.lcr() == null ? asFound[i] * scale : locality.lcr() * locality.peakLoadMw();
        });
    }

    /** The answer to within a few percent of LOLE, from a small sample. */
    SearchResult pilot(double[] start, Progress progress) {
        Stage rough = Stage.rough(problem.precision());
        SearchResult region = converge(
                rough,
                sample(rough, problem.allowed(start), rough.precision().years(), progress.between(0, 0.3)),
                problem.allowed(start),
                progress.between(0.3, 0.3));
        return refine(Stage.pilot(problem.precision()), region, progress.between(0.3, 1));
    }

    SearchResult refine(Stage stage, SearchResult coarser, Progress progress) {
        double[] centre = coarser.best().requirements();
        long years =
                stage.precision().yearsNeeded(coarser.lole(), coarser.sample().years());
        return converge(
                stage, sample(stage, centre, years, progress.between(0, 0.9)), centre, progress.between(0.9, 1));
    }

    OutageSample sample(Stage stage, double[] centre, long expectedYears, Progress progress) {
        return sampler.around(centre, stage, expectedYears, progress);
    }

    /** The first sample was drawn at the start. */
    SearchResult converge(Stage stage, OutageSample first, double[] start, Progress progress) {
        if (!sampler.isExact()) {
            return new TrustRegionSearch(problem, sampler, stage, path).converge(first, start, progress);
        }
        Box domain = problem.domain();
        OutageSample sample = first;
        double[] centre = start;
        for (int move = 0; ; move++) {
            Box box = sampler.searchable(sample).within(domain);
            double[] halfWidths = box.halfWidths();
            BranchAndBound search = new BranchAndBound(
                    problem.areas(), domain, problem.limit(), sample.surface(), centre, () -> progress.report(0));
            search.search(Box.around(centre, i -> halfWidths[i] / 2).within(box), stage.tolerance(), stage.work() / 4);
            Candidate near = search.best();
            double gap = search.search(box, stage.tolerance(), stage.work());
            search.refineLocally(box, stage.work());
            Candidate best = search.best();
            path.add(stage.name(), sample.years(), best);
            // Where cost is flat, the best point may touch the box although there is almost nothing to gain beyond it.
            boolean mayGain = isAtEdge(best, box, domain) && best.beats(near, problem.limit(), stage.tolerance());
            if (!mayGain || move == MAX_MOVES) {
                return mayGain ? SearchResult.unproven(best, sample) : new SearchResult(best, sample, gap);
            }
            centre = best.requirements();
            sample = sample(stage, centre, sample.years(), progress);
        }
    }

    private static boolean isAtEdge(Candidate best, Box box, Box domain) {
        double[] point = best.requirements();
        double[] halfWidths = box.halfWidths();
        return IntStream.range(0, point.length)
                .anyMatch(i -> (box.low(i) > domain.low(i) + 1e-9 && point[i] < box.low(i) + halfWidths[i] / 5)
                        || (box.high(i) < domain.high(i) - 1e-9 && point[i] > box.high(i) - halfWidths[i] / 5));
    }
}
