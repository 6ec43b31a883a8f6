package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value for each hour, held as runs of hours that have the same one. Hours count from 0. Immutable. */
public final class StepSeries {

    private final int[] ends;
    private final double[] values;

    private StepSeries(int[] ends, double[] values) {
        this.ends = ends;
        this.values = values;
    }

    public static StepSeries of(int hours, IntToDoubleFunction value) {
        int[] ends = IntStream.rangeClosed(1, hours)
                .filter(end -> end == hours || value.applyAsDouble(end) != value.applyAsDouble(end - 1))
                .toArray();
        return new StepSeries(
                ends,
                IntStream.of(ends)
                        .mapToDouble(end -> value.applyAsDouble(end - 1))
                        .toArray());
    }

    /** The hourly values, or else the usual one, except where a season gives its own. Later seasons win. */
    static <T extends Season> StepSeries of(
            int hours,
            double usual,
            @Nullable List<Double> hourly,
            @Nullable List<T> seasons,
            Function<T, @Nullable Double> ofSeason) {
        if (hourly == null && seasons == null) {
            return new StepSeries(new int[] {hours}, new double[] {usual});
        }
        double[] values = new double[hours];
        Arrays.setAll(values, hour -> hourly == null ? usual : hourly.get(hour));
        for (T season : requireNonNullElse(seasons, List.<T>of())) {
            Double value = ofSeason.apply(season);
            if (value != null) {
                Arrays.fill(values, season.firstHour() - 1, season.lastHour(), value);
            }
        }
        return of(hours, hour -> values[hour]);
    }

    public int runs() {
        return ends.length;
    }

    public int start(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    public int end(int run) {
        return ends[run];
    }

    public double value(int run) {
        return values[run];
    }

    /** Past the last hour, it is the number of runs. */
    public int runOf(int hour) {
        int found = Arrays.binarySearch(ends, hour);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public double at(int hour) {
        return values[runOf(hour)];
    }

    public double max() {
        return Arrays.stream(values).max().orElseThrow();
    }
}
