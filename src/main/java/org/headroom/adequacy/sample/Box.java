package org.headroom.adequacy.sample;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A range of requirements for each area, in MW. Immutable. */
public final class Box {
    private final double[] low;
    private final double[] high;

    public Box(double[] low, double[] high) {
        this.low = low.clone();
        this.high = high.clone();
    }

    public static Box around(double[] centre, IntToDoubleFunction distanceMw) {
        return new Box(
                each(centre.length, i -> centre[i] - distanceMw.applyAsDouble(i)),
                each(centre.length, i -> centre[i] + distanceMw.applyAsDouble(i)));
    }

    public static double[] each(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    public double low(int locality) {
        return low[locality];
    }

    public double high(int locality) {
        return high[locality];
    }

    public double[] lowest() {
        return low.clone();
    }

    public double[] centre() {
        return each(low.length, i -> (low[i] + high[i]) / 2);
    }

    public double[] halfWidths() {
        return each(low.length, i -> (high[i] - low[i]) / 2);
    }

    /** The two must meet. */
    public Box within(Box other) {
        return new Box(
                each(low.length, i -> Math.max(low[i], other.low[i])),
                each(low.length, i -> Math.min(high[i], other.high[i])));
    }

    public boolean holds(double[] point) {
        return IntStream.range(0, low.length).allMatch(i -> point[i] >= low[i] - 1e-9 && point[i] <= high[i] + 1e-9);
    }

    public double[] nearestTo(double[] point) {
        return each(low.length, i -> Math.max(low[i], Math.min(high[i], point[i])));
    }

    /** The lower and the upper half. */
    public List<Box> split(int locality) {
        List<Box> halves = List.of(new Box(low, high), new Box(low, high));
        halves.get(0).high[locality] = (low[locality] + high[locality]) / 2;
        halves.get(1).low[locality] = halves.get(0).high[locality];
        return halves;
    }
}
