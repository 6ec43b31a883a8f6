package org.headroom.uncertainty.requirement;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/**
 * What a method expects of one day's errors at one horizon.
 *
 * @param statistics the year's statistics that it rests on, if any
 * @param multiplier how many deviations above the mean a percentile lies
 * @param gap present if it can say nothing at all of the day
 */
public record Outlook(
        @Nullable StatisticsVersion statistics,
        Function<StatewideForecast, Expectation> errors,
        ToDoubleFunction<Percentile> multiplier,
        @Nullable Gap gap) {

    static Outlook none(Gap gap) {
        return new Outlook(null, any -> gap, Percentile::zScore, gap);
    }
}
