package org.headroom.uncertainty.adaptive;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/** An exponentially weighted average over days, kept for each hour of the clock. */
final class ExponentialAverage {
    private static final int HOURS = 24;

    private final double decay;
    private final double[] sums = new double[HOURS];
    private final double[] weights = new double[HOURS];
    private double sum;
    private double weight;

    ExponentialAverage(double halfLifeDays) {
        this.decay = StrictMath.pow(0.5, 1 / halfLifeDays);
    }

    <T extends HasClockHour> void addDay(List<T> hours, ToDoubleFunction<T> value) {
        for (int hour = 0; hour < HOURS; hour++) {
            sums[hour] *= decay;
            weights[hour] *= decay;
        }
        for (T hour : hours) {
            sums[hour.clockHour()] += value.applyAsDouble(hour);
            weights[hour.clockHour()]++;
        }
        sum = StatUtils.sum(sums);
        weight = StatUtils.sum(weights);
    }

    double at(int clockHour, double ifUnknown) {
        return weights[clockHour] > 0 ? sums[clockHour] / weights[clockHour] : ifUnknown;
    }

    double overall(double ifUnknown) {

        return weight > 0 ? sum / weight : ifUnknown;
    }

    /** Something that belongs to one of the hours 0 to 23. */
    interface HasClockHour {
        int clockHour();
    }
}
