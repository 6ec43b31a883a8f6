package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.ConvexLole;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.LoleSurface;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.search.LcrProblem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.capacity.search.LcrSearch.LcrMethod;
import org.headroom.grid.Progress;
import org.headroom.testing.FewerTries;

class LcrProperties {
    private static final int GRID_STEPS = 250;

    @Property(seed = "11", tries = 40, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void aScreenedSampleGivesTheFullSimulationsLole(@ForAll long seed) {
        LoleFunction reliability = SmallGrid.of(seed).problem().reliability(Runnable::run);
        RandomGenerator random = new SplittableRandom(seed);
        double[] centre = {random.nextDouble(150, 220), random.nextDouble(50, 110)};
        Box box = Box.around(centre, any -> random.nextDouble(1, 40));
        OutageSample sample =
                reliability.sample(box, centre, seed, new Precision(SmallGrid.YEARS, null, 1), Progress.IGNORED);

        for (int point = 0; point < 8; point++) {
            int corner = point;
            double[] requirements = Box.each(
                    2,
                    i -> corner >= 4
                            ? random.nextDouble(box.low(i), box.high(i))
                            : (corner >> i) % 2 == 0 ? box.low(i) : box.high(i));
            double full = reliability
                    .simulate(requirements, seed, SmallGrid.YEARS, Progress.IGNORED)
                    .mean();
            // One day in the rarer bin of one year would be 0.002. What is allowed is the order of addition.
            assertThat(sample.lole(requirements).mean()).isCloseTo(full, within(1e-12));
            assertThat(sample.surface().at(requirements)).isCloseTo(full, within(1e-12));
        }
    }

    @Property(seed = "12", tries = 40, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void noPointOfAFineGridBeatsTheSearch(@ForAll long seed) {
        LcrProblem problem = SmallGrid.of(seed).problem();
        LoleFunction reliability = problem.reliability(Runnable::run);
        LcrResult result = new LcrSearch(problem, LcrMethod.OPTIMIZED, seed, Runnable::run).run(0, Progress.IGNORED);
        double[] found = Box.each(
                2,
                i -> result.localities().get(i).lcr()
                        * problem.areas().localities().get(i).peakLoadMw());

        Box all = new Box(
                Box.each(2, problem.floorsMw()::get),
                Box.each(2, any -> problem.areas().totalMw()));
        LoleSurface surface = reliability
                .sample(all, found, seed, problem.precision(), Progress.IGNORED)
                .surface();
        double cheapest = Double.POSITIVE_INFINITY;
        double safest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < GRID_STEPS * GRID_STEPS; step++) {
            int[] place = {step / GRID_STEPS, step % GRID_STEPS};
            double[] point = Box.each(2, i -> all.low(i) + (all.high(i) - all.low(i)) * place[i] / GRID_STEPS);
            if (problem.areas().fit(point) && problem.areas().costMillions(point) < cheapest) {
                double lole = surface.at(point);
                safest = Math.min(safest, lole);
                cheapest = lole <= problem.precision().limit() ? problem.areas().costMillions(point) : cheapest;
            }
        }

        assertThat(reliability
                        .simulate(found, seed, SmallGrid.YEARS, Progress.IGNORED)
                        .mean())
                .isCloseTo(result.reliability().mean(), within(1e-12));
        assertThat(result.localities()).allMatch(it -> it.lcr() >= it.floor() - 1e-12);
        if (result.feasible()) {
            assertThat(result.reliability().mean())
                    .isLessThan(problem.precision().limit() + 1e-12);
            assertThat(result.costMillions()).isLessThan(cheapest * 1.0002);
        } else {
            assertThat(cheapest).isInfinite();
            assertThat(result.reliability().mean()).isLessThan(safest * 1.01);
        }
        String kind = !result.feasible()
                ? "infeasible"
                : result.localities().stream().anyMatch(LcrResult.LocalityResult::atFloor) ? "on a floor" : "free";
        Statistics.collect(kind);
        FewerTries.requireCoverage(kinds -> Stream.of("infeasible", "on a floor", "free")
                .forEach(it -> kinds.check(it).count(count -> count >= 3)));
    }

    @Property(seed = "14", tries = 40, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void neitherBoundIsEverAboveWhatItBounds(@ForAll long seed) {
        LcrProblem problem = SmallGrid.of(seed).withFreeIrm().problem();
        Areas areas = problem.areas();
        RandomGenerator random = new SplittableRandom(seed);
        double[] centre = {random.nextDouble(150, 220), random.nextDouble(50, 110), random.nextDouble(350, 500)};
        double[] distances = random.doubles(3, 1, 60).toArray();
        Box box = Box.around(centre, i -> distances[i]);
        LoleSurface surface = problem.reliability(Runnable::run)
                .sample(box, centre, seed, problem.precision(), Progress.IGNORED)
                .surface();
        ConvexLole bound = surface.convexBound(box, centre);

        for (int trial = 0; trial < 200; trial++) {
            double[] point = box.nearestTo(Box.each(3, i -> centre[i] + distances[i] * random.nextDouble(-1.3, 1.3)));
            double tangent = areas.costMillions(centre)
                    + IntStream.range(0, 3)
                            .mapToDouble(i -> areas.marginalCost(centre, i) * (point[i] - centre[i]))
                            .sum();
            assertThat(areas.costMillions(point))
                    .isGreaterThan(tangent - areas.maxGapUnderTangent(centre, distances) - 1e-9);
            assertThat(bound.at(point, new double[3])).isLessThan(surface.at(point) + 1e-12);
        }
    }

    /** On enough years for the convex relaxation to be used. */
    @Property(seed = "15", tries = 10, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void noFixedMarginIsCheaperThanTheOneChosen(@ForAll long seed) {
        SmallGrid grid = SmallGrid.of(seed).withYears(2_000);
        LcrResult free = new LcrSearch(grid.withFreeIrm().problem(), LcrMethod.OPTIMIZED, seed, Runnable::run)
                .runWithoutFollowUps(0, Progress.IGNORED);

        assertThat(free.feasible()).isTrue();
        // On a falling curve, the cheapest margin may be the highest.
        Assume.that(free.irm() < 2.9);
        for (double more : new double[] {-0.03, -0.005, 0.0001, 0.005, 0.03}) {
            LcrResult fixed = new LcrSearch(
                            grid.withIrm(free.irm() + more).problem(), LcrMethod.OPTIMIZED, seed, Runnable::run)
                    .runWithoutFollowUps(0, Progress.IGNORED);
            assertThat(fixed.feasible() ? fixed.costMillions() : Double.POSITIVE_INFINITY)
                    .isGreaterThan(free.costMillions() * (1 - free.provenGap()) - 1e-6);
            if (more == 0.0001) {
                assertThat(fixed.costMillions()).isCloseTo(free.costMillions(), within(3e-4 * free.costMillions()));
            }
        }
    }

    @Property(seed = "13", tries = 12, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void withStorageAndNeighboursTheLoleReportedIsAFullSimulations(@ForAll long seed, @ForAll boolean optimizes) {
        LcrMethod method = optimizes ? LcrMethod.OPTIMIZED : LcrMethod.PROPORTIONAL;
        LcrProblem problem = SmallGrid.of(seed).withEveryPart().problem();

        LcrResult result = new LcrSearch(problem, method, seed, Runnable::run).run(0, Progress.IGNORED);

        double[] found = Box.each(
                2,
                i -> result.localities().get(i).lcr()
                        * problem.areas().localities().get(i).peakLoadMw());
        double full = problem.reliability(Runnable::run)
                .simulate(found, seed, SmallGrid.YEARS, Progress.IGNORED)
                .mean();
        assertThat(result.reliability().mean()).isCloseTo(full, within(1e-12));
        assertThat(result.feasible()).isEqualTo(full < problem.precision().limit() + 1e-12);
        assertThat(result.warnings().stream().anyMatch(warning -> warning.code().equals("NOT_PROVEN")))
                .isEqualTo(method == LcrMethod.OPTIMIZED);
    }
}
