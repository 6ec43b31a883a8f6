package org.headroom.capacity.search;

import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.grid.Progress;

/**
 * The search for a system whose samples are exact only where they were drawn. Each sample proposes the next point, and is drawn again there,
 * on the same years. Whenever a step crosses the limit, later steps may be only half as long. Only points that were drawn at are ever
 * returned, so the LOLE given is the simulation's own. Nothing is proven.
 */
final class TrustRegionSearch {

    private static final int MAX_DRAWS = 40;

    /** As a share of the state's requirement. */
    private static final double SHORTEST_STEP = 1e-6;

    private final LcrProblem problem;
    private final BoxSampler sampler;
    private final Stage stage;
    private final LeastCostSearch.SearchLog path;

    TrustRegionSearch(LcrProblem problem, BoxSampler sampler, Stage stage, LeastCostSearch.SearchLog path) {
        this.problem = problem;
        this.sampler = sampler;
        this.stage = stage;
        this.path = path;
    }

    /** The first sample was drawn at the start. */
    SearchResult converge(OutageSample first, double[] start, Progress progress) {
        double limit = problem.limit();
        SearchResult latest = drawnAt(start, first);
        SearchResult best = latest;
        double radiusMw = problem.areas().totalMw();
        for (int draw = 0;
                draw < MAX_DRAWS && radiusMw > SHORTEST_STEP * problem.areas().totalMw();
                draw++) {
            Candidate here = latest.best();
            Candidate proposed = proposal(latest, radiusMw, progress);
            if (!mayGain(here, proposed, best.best())) {
                break;
            }
            double[] point = proposed.requirements();
            double stepMw = IntStream.range(0, point.length)
                    .mapToDouble(i -> Math.abs(point[i] - here.requirementsMw().get(i)))
                    .max()
                    .orElseThrow();
            latest = drawnAt(
                    point,
                    sampler.around(
                            point,
                            Math.min(radiusMw, 2 * stepMw),
                            stage.withYears(first.years()),
                            first.years(),
                            progress.between(0, 0)));
            boolean crossed = latest.best().meets(limit) != here.meets(limit);
            radiusMw = crossed || !latest.best().beats(here, limit, Tolerance.NONE) ? stepMw / 2 : radiusMw;
            best = latest.best().beats(best.best(), limit, Tolerance.NONE) ? latest : best;
        }
        path.add(stage.name(), first.years(), best.best());
        return best;
    }

    private SearchResult drawnAt(double[] point, OutageSample sample) {
        return SearchResult.unproven(
                Candidate.of(point, problem.areas(), sample.lole(point).mean()), sample);
    }

    /** It aims a little under the limit, so that the error of a step seldom leaves it just over. */
    private Candidate proposal(SearchResult from, double radiusMw, Progress progress) {
        double[] centre = from.best().requirements();
        Box box = Box.around(centre, any -> radiusMw)
                .within(sampler.searchable(from.sample()))
                .within(problem.domain());
        double aim = (problem.limit() + stage.tolerance().underLole(problem.limit())) / 2;
        BranchAndBound search = new BranchAndBound(
                problem.areas(), problem.domain(), aim, from.sample().surface(), centre, () -> progress.report(0));
        search.search(box, stage.tolerance(), stage.work() / 4);
        search.refineLocally(box, stage.work() / 4);
        return search.best();
    }

    /** From a point that fails, the limit lies somewhere on the way to the proposal, so the cheaper end is what a step might reach. */
    private boolean mayGain(Candidate here, Candidate proposed, Candidate best) {
        double limit = problem.limit();
        if (here.meets(limit)) {
            return proposed.beats(best, limit, stage.tolerance());
        }
        boolean mayBeCheaper = Math.min(here.costMillions(), proposed.costMillions())
                < stage.tolerance().under(best.costMillions());
        return proposed.beats(here, limit, stage.tolerance()) && (!best.meets(limit) || mayBeCheaper);
    }
}
