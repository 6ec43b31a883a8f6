package org.headroom.uncertainty.statistics;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.HistoryHour;

/**
 * How to compute a year's statistics from its history.
 *
 * @param minForecastShare wind and solar hours forecast under this share of capacity are left out, because dividing by
 *     a tiny forecast gives a huge error that means nothing
 */
public record StatisticsMethod(int year, double minForecastShare, BinEdges binEdges) {
    public static final double DEFAULT_MIN_FORECAST_SHARE = 0.01;

    public StatisticsMethod {
        MarketClock.requireYear("year", year);
        Quantities.requireBetween(
                "minForecastShare", minForecastShare, 0, 0.99, "Give a share of capacity, such as 0.01.");
    }

    /** Hours of other years are ignored. A component or horizon that has no forecasts at all is passed over. */
    public AnnualStatistics compute(Collection<HistoryHour> history) {
        Map<ComponentHour, HistoryHour> byKey =
                history.stream().collect(Collectors.toMap(HistoryHour::key, hour -> hour));
        List<Instant> hours = Period.ofYear(year).hours();
        List<ErrorSample> samples = new ArrayList<>();
        for (Component component : Component.ALL) {
            for (Horizon horizon : Horizon.values()) {
                ErrorSample sample = new ErrorSample(component, horizon, binEdges.bins(component), minForecastShare);
                hours.forEach(hour -> sample.add(byKey.get(new ComponentHour(hour, component))));
                if (sample.hasHistory()) {
                    samples.add(sample);
                }
            }
        }
        return new AnnualStatistics(
                year,
                AnnualStatistics.Source.COMPUTED,
                minForecastShare,
                samples.stream().flatMap(sample -> sample.statistics().stream()).toList(),
                samples.stream()
                        .flatMap(sample -> sample.hoursLeftOut().stream())
                        .toList(),
                samples.stream()
                        .flatMap(sample -> sample.warnings(hours.size()).stream())
                        .toList());
    }
}
