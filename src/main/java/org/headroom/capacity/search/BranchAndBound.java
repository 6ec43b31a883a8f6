package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleSurface;
import org.headroom.capacity.cost.Areas;

/**
 * Finds the cheapest requirements in a box that meet the limit or, failing that, those with the least LOLE. Sampled LOLE is a
 * staircase on which a local search stalls, so this halves boxes instead, and drops one only when it surely holds nothing
 * better. Work is counted and not timed, so results repeat.
 */
final class BranchAndBound {
    /** As a share of the state's requirement: 0.02 MW in New York. */
    private static final double FINEST = 5e-7;

    private static final int COARSER_PASSES = 3;
    private static final int MAX_ZOOMS = 60;

    private final Areas areas;
    private final Box domain;
    private final double limit;
    private final LoleSurface surface;
    private final Runnable heartbeat;
    private Candidate best;
    private Tolerance tolerance = Tolerance.NONE;
    private long workLeft;

    BranchAndBound(Areas areas, Box domain, double limit, LoleSurface surface, double[] start, Runnable heartbeat) {
        this.areas = areas;
        this.domain = domain;
        this.limit = limit;
        this.surface = surface;
        this.heartbeat = heartbeat;
        this.best = Candidate.of(start, areas, surface.at(start));
    }

    Candidate best() {
        return best;
    }

    /** Whether it showed, within the work allowed, that nothing in the box beats the best by the tolerance. */
    boolean search(Box box, Tolerance wanted, long work) {
        workLeft = work;
        // Coarse passes are cheap, and leave a good candidate for the fine one to prune with.
        for (int pass = COARSER_PASSES; pass >= 0 && workLeft > 0; pass--) {
            tolerance = new Tolerance(wanted.share() * Math.pow(3, pass));
            explore(box, surface);
        }
        return workLeft > 0;
    }

    /** Searches ever smaller boxes round the best, which settles the last digits, and copes with many localities. */
    void zoom(Box within, long work) {
        double distanceMw = Arrays.stream(within.halfWidths()).max().orElseThrow() / 4;
        for (int zoom = 0; zoom < MAX_ZOOMS && distanceMw > 4 * FINEST * areas.totalMw(); zoom++) {
            double reach = distanceMw;
            Box box = Box.around(best.requirements(), any -> reach).within(within);
            double range = areas.costMillions(box.centre()) - areas.leastCostNear(box.centre(), box.halfWidths());
            Candidate before = best;
            tolerance = new Tolerance(range / 4 / Math.max(1e-9, Math.abs(best.costMillions())));
            workLeft = work / MAX_ZOOMS;
            explore(box, surface);
            distanceMw /= best.beats(before, limit, tolerance) ? 1 : 2;
        }
    }

    private void explore(Box box, LoleSurface wider) {
        double[] centre = box.centre();
        double[] halfWidths = box.halfWidths();
        if (workLeft <= 0
                || cannotFit(box)
                || (best.meets(limit)
                        && areas.leastCostNear(centre, halfWidths) >= tolerance.under(best.costMillions()))) {
            return;
        }
        heartbeat.run();
        workLeft -= wider.size();
        LoleSurface here = wider.narrowedTo(box);
        if (!Candidate.meets(here.least(), limit)
                && (best.meets(limit) || here.least() >= tolerance.underLole(best.lole()))) {
            return;
        }
        double[] slopes = Box.each(centre.length, i -> areas.marginalCost(centre, i));
        consider(Box.each(centre.length, i -> slopes[i] < 0 ? box.high(i) : box.low(i)), here);
        consider(Box.each(centre.length, i -> box.low(i) == domain.low(i) ? box.low(i) : centre[i]), here);
        consider(centre, here);
        int widest = IntStream.range(0, centre.length)
                .reduce((a, b) -> halfWidths[b] > halfWidths[a] ? b : a)
                .orElseThrow();
        if (halfWidths[widest] > FINEST * areas.totalMw()) {
            List<Box> halves = box.split(widest);
            int first = best.requirementsMw().get(widest) > centre[widest] ? 1 : 0;
            LoleSurface kept = here.isWorthKeepingBeside(wider) ? here : wider;
            explore(halves.get(first), kept);
            explore(halves.get(1 - first), kept);
        }
    }

    private void consider(double[] requirements, LoleSurface here) {
        if ((!best.meets(limit) || areas.costMillions(requirements) < best.costMillions()) && areas.fit(requirements)) {
            workLeft -= here.size() / 4;
            Candidate candidate = Candidate.of(requirements, areas, here.at(requirements));
            best = candidate.beats(best, limit, Tolerance.NONE) ? candidate : best;
        }
    }

    /** Whether some area, even at its highest, could not hold its children at their lowest. */
    private boolean cannotFit(Box box) {
        double[] lowest = box.lowest();
        return IntStream.rangeClosed(0, areas.count())
                .anyMatch(
                        area -> areas.ownMw(lowest, area) + (area < areas.count() ? box.high(area) - box.low(area) : 0)
                                < -1e-9);
    }
}
