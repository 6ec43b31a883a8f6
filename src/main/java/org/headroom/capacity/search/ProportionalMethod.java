package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.sample.RootFinder;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.capacity.cost.Areas;
import org.headroom.grid.Progress;

/**
 * A stand-in for the method used before 2019, which looks at reliability alone. Capacity leaves the localities, as found, for
 * the rest of the state. What leaves an inner locality also leaves those around it, and none goes under its floor.
 */
final class ProportionalMethod {
    /** On the pilot's years, and on the final sample. */
    private static final int SLOW_HALVINGS = 7;

    private static final int QUICK_HALVINGS = 16;
    private static final int MAX_MOVES = 20;
    private static final double FIRST_SCALE_STEP = 0.02;
    private static final double FINEST_SCALE = 0.004;

    private final LcrProblem problem;
    private final Areas areas;
    private final LoleFunction reliability;
    private final long seed;
    private final PilotLole pilot;
    private final BoxSampler sampler;

    private final LeastCostSearch.SearchLog path;
    private final double[] start;

    ProportionalMethod(LcrProblem problem, long seed, Executor executor, LeastCostSearch.SearchLog path) {
        this.problem = problem;
        this.areas = problem.areas();
        this.reliability = problem.reliability(executor);
        this.seed = seed;
        this.pilot = new PilotLole(reliability, seed, problem.precision());
        this.sampler = new BoxSampler(areas, reliability, seed);

        this.path = path;
        this.start = problem.allowed(problem.shift().asFound());
    }

    SearchResult solve(Precision precision, Progress progress) {
        Progress early = progress.between(0, 0);
        note("AS_FOUND", new double[areas.count()], early);
        double[] inner = new double[areas.count()];
        for (int leaf : byDepth().stream().filter(this::isLeaf).toList()) {
            inner[leaf] = largestRemoval(new double[areas.count()], only(leaf), early)[leaf];
            note("ALONE " + name(leaf), Box.each(inner.length, i -> i == leaf ? inner[i] : 0), early);
        }
        double[] removed = largestRemoval(new double[areas.count()], inner, early);
        note("IN_RATIO", removed, early);
        for (int outer : byDepth().stream().filter(area -> !isLeaf(area)).toList()) {
            double[] held = Box.each(removed.length, i -> areas.contains(outer, i) ? removed[i] : 0);
            removed[outer] = largestRemoval(held, only(outer), early)[outer];
            note(
                    "OTHERS_RESTORED " + name(outer),
                    Box.each(held.length, i -> i == outer ? removed[i] : held[i]),
                    early);
        }
        note("COMBINED", removed, early);
        return scaledBack(removed, precision, progress.between(0.3, 1));
    }

    /** Each outer step used up the slack that restoring the others gave it, so together they fail. All are scaled until they pass. */
    private SearchResult scaledBack(double[] removed, Precision precision, Progress progress) {
        double scale =
                RootFinder.furthest(1, 1, SLOW_HALVINGS, along(share -> times(share, removed), progress.between(0, 0)));
        Estimate rough = pilot.at(requirements(times(scale, removed)), progress.between(0, 0));
        if (!sampler.isExact()) {
            return scaledBySimulation(
                    removed,
                    scale,
                    precision.exactly(Math.max(2, precision.yearsNeeded(rough, pilot.years()))),
                    progress);
        }
        for (int move = 0; ; move++) {
            OutageSample sample = sampler.around(
                    requirements(times(scale, removed)),
                    Stage.full(precision),
                    precision.yearsNeeded(rough, pilot.years()),
                    progress);
            Box box = sampler.searchable(sample);
            double from = scale;
            double low = from
                    - RootFinder.furthest(
                            from,
                            from,
                            QUICK_HALVINGS,
                            (back, least, most) -> box.holds(requirements(times(from - back, removed))));
            double high = from
                    + RootFinder.furthest(
                            1,
                            1,
                            QUICK_HALVINGS,
                            (on, least, most) -> box.holds(requirements(times(from + on, removed))));
            DoublePredicate passes = share -> Candidate.meets(
                    sample.lole(requirements(times(share, removed))).mean(), problem.limit());
            scale = passes.test(low)
                    ? low
                            + RootFinder.furthest(
                                    high - low, high - low, QUICK_HALVINGS, (on, least, most) -> passes.test(low + on))
                    : low;
            boolean settled = passes.test(low) ? scale < high || high >= from + 1 : low == 0;
            if (settled || move == MAX_MOVES) {
                return result(requirements(times(scale, removed)), sample);
            }
        }
    }

    /** Where a sample is exact only at its centre, each trial is a full simulation, starting from the pilot's scale. */
    private SearchResult scaledBySimulation(
            double[] removed, double pilotScale, Precision precision, Progress progress) {
        DoublePredicate passes = share -> Candidate.meets(
                reliability
                        .simulate(requirements(times(share, removed)), seed, precision.years(), progress.between(0, 0))
                        .mean(),
                problem.limit());
        Predicate<RootFinder.Bracket> isNarrow = range -> range.failed() - range.passed() < FINEST_SCALE;
        double scale = passes.test(pilotScale)
                ? pilotScale
                        + RootFinder.bracket(
                                        FIRST_SCALE_STEP, 1, isNarrow, (on, low, high) -> passes.test(pilotScale + on))
                                .passed()
                : pilotScale
                        - RootFinder.bracket(
                                        FIRST_SCALE_STEP,
                                        pilotScale,
                                        isNarrow,
                                        (back, low, high) -> !passes.test(pilotScale - back))
                                .failed();
        double[] requirements = requirements(times(scale, removed));
        return result(requirements, sampler.around(requirements, Stage.full(precision), precision.years(), progress));
    }

    private SearchResult result(double[] requirements, OutageSample sample) {
        Candidate best =
                Candidate.of(requirements, areas, sample.lole(requirements).mean());
        path.add("SCALED", sample.years(), best);
        return SearchResult.unproven(best, sample);
    }

    /** The removals, plus as much along a direction as the criterion and the floors allow. */
    private double[] largestRemoval(double[] removed, double[] direction, Progress progress) {
        double totalMw = Arrays.stream(direction).sum();
        if (totalMw == 0) {
            return removed;
        }
        double[] held = requirements(removed);
        double[] room = Box.each(
                held.length,
                i -> Math.min(areas.ownMw(held, i), held[i] - problem.floorsMw().get(i)));
        DoubleFunction<double[]> after =
                mw -> Box.each(removed.length, i -> removed[i] + Math.min(room[i], direction[i] * mw / totalMw));
        double roomMw = IntStream.range(0, removed.length)
                .filter(i -> direction[i] > 0)
                .mapToDouble(i -> room[i] * totalMw / direction[i])
                .max()
                .orElseThrow();
        return after.apply(RootFinder.furthest(areas.totalMw() / 100, roomMw, SLOW_HALVINGS, along(after, progress)));
    }

    /** Requirements only fall as more is removed, so the ends of a range are the corners of a box that holds it. */
    private RootFinder.Trial along(DoubleFunction<double[]> removed, Progress progress) {
        return (amount, low, high) -> pilot.meets(
                requirements(removed.apply(amount)),
                new Box(requirements(removed.apply(high)), requirements(removed.apply(low))),
                progress);
    }

    private void note(String step, double[] removed, Progress progress) {
        path.add(
                step,
                pilot.years(),
                Candidate.of(
                        requirements(removed),
                        areas,
                        pilot.at(requirements(removed), progress).mean()));
    }

    /** After so many MW leave each locality's own zones. */
    private double[] requirements(double[] removed) {
        double[] requirements = new double[removed.length];
        for (int area : byDepth()) {
            double childrenMw = -areas.ownMw(requirements, area);
            requirements[area] = Math.max(
                    problem.floorsMw().get(area), childrenMw + Math.max(0, areas.ownMw(start, area) - removed[area]));
        }
        return requirements;
    }

    /** Children before their parents. */
    private List<Integer> byDepth() {
        return IntStream.range(0, areas.count())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> areas.localities().get(i).zones().size()))
                .toList();
    }

    private boolean isLeaf(int area) {
        return IntStream.range(0, areas.count()).noneMatch(child -> areas.parent(child) == area);
    }

    private double[] only(int area) {
        return Box.each(areas.count(), i -> i == area ? 1 : 0);
    }

    private String name(int area) {
        return areas.localities().get(area).name();
    }

    private static double[] times(double share, double[] values) {
        return Box.each(values.length, i -> share * values[i]);
    }
}
