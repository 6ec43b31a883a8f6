package org.headroom.uncertainty.requirement;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.headroom.grid.Region;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/**
 * What a method expects of one day's errors at one horizon.
 *
 * @param statistics the year's statistics that it rests on, if any
 * @param errors of a forecast in a region
 * @param zScore how many deviations above the mean a region's percentile lies
 * @param nested whether a region's requirement is raised to that of any region inside it
 * @param missingInput present if it can say nothing at all of the day
 */
public record ErrorEstimate(
        @Nullable StatisticsVersion statistics,
        BiFunction<RegionalForecast, Region, ErrorLookupResult> errors,
        ToDoubleBiFunction<Region, Percentile> zScore,
        boolean nested,
        @Nullable MissingInput missingInput) {

    /** NYISO's way: the state's errors serve every region, and are taken to be normal. */
    static ErrorEstimate statewide(StatisticsVersion statistics, Function<RegionalForecast, ErrorLookupResult> errors) {
        Map<Percentile, Double> zScores = new HashMap<>();
        return new ErrorEstimate(
                statistics,
                (forecast, region) -> errors.apply(forecast),
                (region, percentile) -> zScores.computeIfAbsent(percentile, Percentile::zScore),
                false,
                null);
    }

    static ErrorEstimate none(MissingInput missingInput) {
        return new ErrorEstimate(
                null,
                (forecast, region) -> missingInput,
                (region, percentile) -> percentile.zScore(),
                false,
                missingInput);
    }
}
