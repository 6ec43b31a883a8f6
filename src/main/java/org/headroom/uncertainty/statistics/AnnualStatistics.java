package org.headroom.uncertainty.statistics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.HistoryHour;
import org.jspecify.annotations.Nullable;

/**
 * A calendar year's error statistics.
 *
 * @param minForecastShare the cut that they were computed with; published ones have none
 */
public record AnnualStatistics(
        int year,
        Source source,
        @Nullable Double minForecastShare,
        List<ErrorStatistic> items,
        List<HoursLeftOut> hoursLeftOut,
        List<Warning> warnings) {

    public enum Source {
        COMPUTED,
        PUBLISHED
    }

    public AnnualStatistics {
        items = List.copyOf(items);
        hoursLeftOut = List.copyOf(hoursLeftOut);
        warnings = List.copyOf(warnings);
    }

    /** Each warning names the horizon that it is about. */
    public List<Warning> warningsAt(Horizon horizon) {
        return warnings.stream()
                .filter(warning -> warning.detail().contains(horizon.name()))
                .toList();
    }

    /** The same bins, measured on other hours. A bin that gets too few of them is left out. */
    public AnnualStatistics measuredAgain(List<HistoryHour> hours, int fewestHours) {
        double cut = requireNonNullElse(minForecastShare, StatisticsMethod.DEFAULT_MIN_FORECAST_SHARE);
        List<ErrorStatistic> measured = new ArrayList<>();
        List<Warning> suspect = new ArrayList<>();
        for (Component component : Component.ALL) {
            for (Horizon horizon : Horizon.values()) {
                List<Bin> bins = items.stream()
                        .filter(item -> item.component() == component && item.horizon() == horizon)
                        .map(ErrorStatistic::bin)
                        .toList();
                ErrorSample sample = new ErrorSample(component, horizon, bins, cut);
                hours.stream().filter(hour -> hour.component() == component).forEach(sample::add);
                sample.statistics().stream()
                        .filter(item -> requireNonNull(item.count()) >= fewestHours)
                        .forEach(measured::add);
                if (!bins.isEmpty()) {
                    sample.suspectHours().ifPresent(suspect::add);
                }
            }
        }
        return new AnnualStatistics(year, Source.COMPUTED, cut, measured, List.of(), suspect);
    }
}
