package org.headroom.capacity.search;

import java.util.stream.IntStream;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.capacity.cost.Areas;
import org.headroom.grid.Progress;

/** Draws a stage's sample around a point, over as wide a box as the stage can afford. */
final class BoxSampler {
    /** LCRs are published to a tenth of a percent. */
    static final double LCR_STEP = 0.001;

    private static final double WIDENING = 1.4;

    private static final long MANY_YEARS = 20_000;

    /** As a share of the state's requirement. */
    private static final double SHORT_REACH = 0.002;

    private final Areas areas;
    private final LoleFunction reliability;
    private final long seed;

    BoxSampler(Areas areas, LoleFunction reliability, long seed) {
        this.areas = areas;
        this.reliability = reliability;
        this.seed = seed;
    }

    /** For a small system the box is everything, and the search is then global. */
    OutageSample around(double[] centre, Stage stage, long expectedYears, Progress progress) {
        // A sample that is exact only at its centre guides only short steps, and a wide one of many years is slow to
        // draw.
        boolean isShort = !isExact() && expectedYears > MANY_YEARS;
        return around(centre, isShort ? areas.totalMw() * SHORT_REACH : areas.maxMw(), stage, expectedYears, progress);
    }

    /** It is widened no further once it reaches so far. */
    OutageSample around(double[] centre, double reachMw, Stage stage, long expectedYears, Progress progress) {
        long probeYears = Math.min(expectedYears, Math.max(10, Math.min(200, expectedYears / 50)));
        double distanceMw = leastDistanceMw();
        double affordable = Math.max(
                (double) stage.states() / expectedYears,
                stage.statesOverCentre() * reliability.statesAYear(box(centre, 0), seed, probeYears));
        while (distanceMw < reachMw
                && reliability.statesAYear(box(centre, distanceMw * WIDENING), seed, probeYears) <= affordable) {
            distanceMw *= WIDENING;
            progress.report(0);
        }
        return reliability.sample(box(centre, distanceMw), centre, seed, stage.precision(), progress);
    }

    /** Only wide enough for rounding and slopes. */
    OutageSample narrowlyAround(double[] centre, Precision precision, Progress progress) {
        return reliability.sample(box(centre, leastDistanceMw()), centre, seed, precision, progress);
    }

    private double leastDistanceMw() {
        return 3
                * IntStream.range(0, areas.variables())
                        .mapToDouble(this::step)
                        .max()
                        .orElseThrow();
    }

    boolean isExact() {
        return reliability.isExactThroughoutABox();
    }

    /** The part of a sample's box from which rounding cannot step outside it. */
    Box searchable(OutageSample sample) {
        Box box = sample.box();
        return new Box(
                Box.each(areas.variables(), i -> box.low(i) + step(i)),
                Box.each(areas.variables(), i -> box.high(i) - step(i)));
    }

    private Box box(double[] centre, double distanceMw) {
        Box all =
                new Box(Box.each(centre.length, i -> -step(i)), Box.each(centre.length, i -> areas.maxMw() + step(i)));
        return Box.around(centre, any -> distanceMw).within(all);
    }

    private double step(int area) {
        return LCR_STEP * areas.peakLoadMw(area);
    }
}
