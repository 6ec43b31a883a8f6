package org.headroom.adequacy.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class HistogramProperties {

    @Property(seed = "25", tries = 20, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void percentilesAreThoseOfTheSortedValues(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] values = random.doubles(100L * random.nextInt(1, 200), -2, 9)
                .map(Math::exp)
                .toArray();
        Histogram fullOutage = new Histogram();
        Histogram part = new Histogram();
        for (double value : values) {
            (random.nextBoolean() ? fullOutage : part).add(value, 1);
        }
        fullOutage.add(part);

        Tail tail = fullOutage.tail(0);

        Arrays.sort(values);
        assertThat(tail.p50()).isCloseTo(values[values.length / 2 - 1], withinPercentage(0.5));
        assertThat(tail.p99()).isCloseTo(values[values.length / 100 * 99 - 1], withinPercentage(0.5));
        assertThat(tail.max()).isCloseTo(values[values.length - 1], within(1e-6));
    }
}
