package org.headroom.uncertainty.web;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.statistics.BinEdges;
import org.headroom.uncertainty.statistics.StatisticsMethod;
import org.jspecify.annotations.Nullable;

/**
 * Which statistics to compute.
 *
 * @param year The calendar year, in New York time.
 * @param minForecastShare Wind and solar hours forecast under this share of capacity are left out. By default 0.01.
 * @param binEdges Rising shares of capacity at which a component's bins meet. By default NYISO's: 0.2, 0.4 and 0.6 for wind,
 *     and 0.3 and 0.45 for solar.
 */
record StatisticsRequest(
        int year,
        @Nullable Double minForecastShare,
        @Nullable Map<Component, List<Double>> binEdges) {
    StatisticsMethod method() {
        return new StatisticsMethod(
                year,
                requireNonNullElse(minForecastShare, StatisticsMethod.DEFAULT_MIN_FORECAST_SHARE),
                BinEdges.NYISO.with(requireNonNullElse(binEdges, Map.of())));
    }
}
