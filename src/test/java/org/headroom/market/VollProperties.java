package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.voll.GeneratorRisk;
import org.headroom.market.voll.NormalError;
import org.headroom.market.voll.VollCurve;
import org.headroom.market.voll.VollStep;

/** The convolution against the report's own method, which draws every unit and both errors at random. */
class VollProperties {
    private static final int DRAWS = 40_000;

    @Property(seed = "6", tries = 15)
    void agreesWithMonteCarlo(@ForAll long seed) {
        Random random = new Random(seed);
        List<GeneratorRisk> fleet = Stream.generate(() -> new GeneratorRisk(
                        null,
                        random.nextInt(6_000) / 10.0,
                        1 + random.nextInt(4),
                        random.nextDouble(),
                        20 + random.nextInt(300)))
                .limit(random.nextInt(8))
                .toList();
        NormalError load = new NormalError(random.nextInt(-100, 100), 50 * random.nextInt(5));
        NormalError interchange = new NormalError(random.nextInt(-100, 100), 40 * random.nextInt(5));

        List<VollStep> curve = new VollCurve(
                        ReserveProduct.TEN, 11_000.0, null, null, null, 3.0, fleet, load, interchange, 75, null)
                .steps();

        double[] losses = DoubleStream.generate(
                        () -> draw(load, random) + draw(interchange, random) + outages(fleet, random))
                .limit(DRAWS)
                .toArray();
        assertThat(curve).extracting(VollStep::stepPrice).isSortedAccordingTo(Comparator.reverseOrder());
        for (VollStep point : curve.subList(1, curve.size())) {
            double sampled = DoubleStream.of(losses)
                            .filter(mw -> mw > point.reserveMw() + 1e-9)
                            .count()
                    / (double) DRAWS;
            assertThat(point.lolp())
                    .isCloseTo(sampled, within(5 * Math.sqrt(point.lolp() * (1 - point.lolp()) / DRAWS) + 2.0 / DRAWS));
        }
    }

    private static double draw(NormalError error, Random random) {
        return Math.max(0, error.meanMw() + error.standardDeviationMw() * random.nextGaussian());
    }

    private static double outages(List<GeneratorRisk> fleet, Random random) {
        double mw = 0;
        for (GeneratorRisk kind : fleet) {
            for (int unit = 0; unit < kind.count(); unit++) {
                mw += random.nextDouble() < 1 - Math.exp(-kind.participationFactor() * 3 / kind.mstuoHours())
                        ? kind.capacityMw()
                        : 0;
            }
        }
        return mw;
    }
}
