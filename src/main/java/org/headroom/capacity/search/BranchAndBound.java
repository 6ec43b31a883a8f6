package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.ConvexLole;
import org.headroom.adequacy.sample.LoleSurface;
import org.headroom.adequacy.sample.RootFinder;
import org.headroom.capacity.cost.Areas;

/**
 * Finds the cheapest requirements in a box that meet the limit or, failing that, those with the least LOLE. Sampled LOLE is a
 * staircase on which a local search stalls, so this halves boxes instead, and drops one only when it surely holds nothing
 * better. Work is counted and not timed, so results repeat.
 */
final class BranchAndBound {
    /** As a share of the state's requirement: 0.02 MW in New York. */
    private static final double MIN_BOX_SHARE = 5e-7;

    private static final int COARSER_PASSES = 3;
    private static final int MAX_REFINEMENTS = 60;

    /** With fewer undecided days, the staircase is too far from convex for a relaxation to pay. */
    private static final int DAYS_WORTH_RELAXING = 500;

    private static final int MAX_ROUNDS = 4;
    private static final int REPAIR_HALVINGS = 8;

    /** As a share of the box. The relaxation's optimum only comes near a bound. */
    private static final double NEAR_A_BOUND = 0.02;

    private final Areas areas;
    private final Box domain;
    private final double limit;
    private final LoleSurface surface;
    private final Runnable cancellation;
    private Candidate best;
    private Tolerance tolerance = Tolerance.NONE;
    private long workLeft;

    BranchAndBound(Areas areas, Box domain, double limit, LoleSurface surface, double[] start, Runnable cancellation) {
        this.areas = areas;
        this.domain = domain;
        this.limit = limit;
        this.surface = surface;
        this.cancellation = cancellation;
        this.best = Candidate.of(start, areas, surface.at(start));
    }

    Candidate best() {
        return best;
    }

    /**
     * Searches until it has shown that nothing in the box beats the best by the tolerance, or the work runs out. It gives the tolerance
     * that it did show, as a share of cost, which is infinite if there is none.
     */
    double search(Box box, Tolerance wanted, long work) {
        workLeft = work;
        tolerance = wanted;
        double leastCost = relaxRepeatedly(box);
        double shown = Double.POSITIVE_INFINITY;
        // Coarse passes are cheap, and leave a good candidate for the fine one to prune with.
        for (int pass = COARSER_PASSES; pass >= 0 && workLeft > 0; pass--) {
            tolerance = new Tolerance(wanted.share() * Math.pow(3, pass));
            if (gapTo(leastCost) > tolerance.share()) {
                explore(box, surface);
                shown = workLeft > 0 ? tolerance.share() : shown;
            }
        }
        return Math.min(shown, gapTo(leastCost));
    }

    private double gapTo(double leastCost) {
        return best.meets(limit)
                ? Math.max(0, best.costMillions() - leastCost) / Math.max(1e-9, Math.abs(best.costMillions()))
                : Double.POSITIVE_INFINITY;
    }

    /** The relaxation is closest at the best point, so it is solved again while that improves. */
    private double relaxRepeatedly(Box box) {
        LoleSurface here = surface.narrowedTo(box);
        double leastCost = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MAX_ROUNDS && here.undecidedDays() >= DAYS_WORTH_RELAXING; round++) {
            Candidate before = best;
            leastCost = Math.max(leastCost, relax(box, here));
            if (!best.beats(before, limit, tolerance.finer())) {
                break;
            }
        }
        return leastCost;
    }

    /** Gives a cost that nothing in the box which meets the limit is under, and tries the point where the bound is reached. */
    private double relax(Box box, LoleSurface here) {
        cancellation.run();
        double[] centre = box.centre();
        double cost = areas.costMillions(centre);
        ConvexLole bound = here.convexBound(box, box.nearestTo(best.requirements()));
        EllipsoidRelaxation relaxation = new EllipsoidRelaxation(
                bound,
                limit,
                box,
                marginalCosts(centre),
                cost - tolerance.finer().under(cost));
        workLeft -= here.size() + relaxation.work();
        relaxation
                .optimum()
                .filter(point -> !best.meets(limit)
                        || areas.costMillions(point) < tolerance.finer().under(best.costMillions()))
                .ifPresent(point -> repair(point, bound, box, here));
        return cost + relaxation.lowerBound() - areas.maxGapUnderTangent(centre, box.halfWidths());
    }

    /** The true LOLE there is a little over the limit, so it steps the way that LOLE falls fastest, leaving floors where they bind. */
    private void repair(double[] point, ConvexLole bound, Box box, LoleSurface here) {
        double[] halfWidths = box.halfWidths();
        double[] gradient = new double[point.length];
        bound.at(point, gradient);
        IntPredicate onFloor = i -> point[i] - domain.low(i) < NEAR_A_BOUND * halfWidths[i];
        double steepest = IntStream.range(0, point.length)
                .mapToDouble(i -> onFloor.test(i) ? 0 : Math.abs(gradient[i]))
                .reduce(Double.MIN_NORMAL, Math::max);
        DoubleFunction<double[]> after = mw -> box.nearestTo(Box.each(
                point.length, i -> onFloor.test(i) ? domain.low(i) : point[i] - mw * (gradient[i] / steepest)));
        double widest = Arrays.stream(halfWidths).max().orElseThrow();
        RootFinder.furthest(widest / 32, widest, REPAIR_HALVINGS, (mw, low, high) -> {
            double[] trial = after.apply(mw);
            return !Candidate.meets(tryPoint(trial, here), limit);
        });
    }

    private double[] marginalCosts(double[] requirements) {
        return Box.each(requirements.length, i -> areas.marginalCost(requirements, i));
    }

    /** A lower bound on cost in the box that ignores LOLE. */
    private double leastCostIn(Box box) {
        double[] centre = box.centre();
        double[] halfWidths = box.halfWidths();
        double least = areas.costMillions(centre) - areas.maxGapUnderTangent(centre, halfWidths);
        for (int i = 0; i < centre.length; i++) {
            least -= Math.abs(areas.marginalCost(centre, i)) * halfWidths[i];
        }
        return least;
    }

    private boolean cannotBeatBest(double leastCost) {
        return best.meets(limit) && leastCost >= tolerance.under(best.costMillions());
    }

    /** Searches ever smaller boxes around the best, which fixes the last digits, and copes with many localities. */
    void refineLocally(Box within, long work) {
        double distanceMw = Arrays.stream(within.halfWidths()).max().orElseThrow() / 4;
        for (int round = 0; round < MAX_REFINEMENTS && distanceMw > 4 * MIN_BOX_SHARE * areas.totalMw(); round++) {
            double reach = distanceMw;
            Box box = Box.around(best.requirements(), any -> reach).within(within);
            double range = areas.costMillions(box.centre()) - leastCostIn(box);
            Candidate before = best;
            tolerance = new Tolerance(range / 4 / Math.max(1e-9, Math.abs(best.costMillions())));
            workLeft = work / MAX_REFINEMENTS;
            explore(box, surface);
            distanceMw /= best.beats(before, limit, tolerance) ? 1 : 2;
        }
    }

    private void explore(Box box, LoleSurface wider) {
        double[] centre = box.centre();
        double[] halfWidths = box.halfWidths();
        if (workLeft <= 0 || cannotFit(box) || cannotBeatBest(leastCostIn(box))) {
            return;
        }
        cancellation.run();
        workLeft -= wider.size();
        LoleSurface here = wider.narrowedTo(box);
        if (!Candidate.meets(here.least(), limit)
                && (best.meets(limit) || here.least() >= tolerance.underLole(best.lole()))) {
            return;
        }
        if (here.undecidedDays() >= DAYS_WORTH_RELAXING && cannotBeatBest(relax(box, here))) {
            return;
        }
        double[] slopes = marginalCosts(centre);
        consider(Box.each(centre.length, i -> slopes[i] < 0 ? box.high(i) : box.low(i)), here);
        consider(Box.each(centre.length, i -> box.low(i) == domain.low(i) ? box.low(i) : centre[i]), here);
        consider(centre, here);
        int widest = IntStream.range(0, centre.length)
                .reduce((a, b) -> halfWidths[b] > halfWidths[a] ? b : a)
                .orElseThrow();
        if (halfWidths[widest] > MIN_BOX_SHARE * areas.totalMw()) {
            List<Box> halves = box.split(widest);
            int first = best.requirementsMw().get(widest) > centre[widest] ? 1 : 0;
            LoleSurface kept = here.isMuchSmallerThan(wider) ? here : wider;
            explore(halves.get(first), kept);
            explore(halves.get(1 - first), kept);
        }
    }

    private void consider(double[] requirements, LoleSurface here) {
        if (!best.meets(limit) || areas.costMillions(requirements) < best.costMillions()) {
            tryPoint(requirements, here);
        }
    }

    /** Gives its LOLE. */
    private double tryPoint(double[] requirements, LoleSurface here) {
        workLeft -= here.size() / 4;
        Candidate candidate = Candidate.of(requirements, areas, here.at(requirements));
        best = areas.fit(requirements) && candidate.beats(best, limit, Tolerance.NONE) ? candidate : best;
        return candidate.lole();
    }

    /** Whether some area, even at its highest, could not hold its children at their lowest. */
    private boolean cannotFit(Box box) {
        double[] lowest = box.lowest();
        return IntStream.rangeClosed(0, areas.count())
                .anyMatch(area ->
                        areas.ownMw(lowest, area) + (area < areas.variables() ? box.high(area) - box.low(area) : 0)
                                < -1e-9);
    }
}
