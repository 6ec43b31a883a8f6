package org.headroom.uncertainty.adaptive;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.requirement.ErrorEstimate;
import org.headroom.uncertainty.requirement.ErrorModel;
import org.headroom.uncertainty.requirement.Percentile;

/**
 * Keeps NYISO's formula, and replaces its assumptions: each region and hour has its own mean and deviation, learnt from recent errors, and
 * the z-score is corrected by how often it has covered.
 *
 * <p>Nothing is stored. Each year is learnt afresh from the start of the one before, so a day's requirement is the same in any request and
 * in a backtest.
 */
public final class AdaptiveModel implements ErrorModel {
    private final HistoryDays history;
    private final VintageDays vintages;
    private final List<Percentile> percentiles;
    private final Map<Horizon, WalkForward> walks = new EnumMap<>(Horizon.class);
    private int year;

    /** Only these percentiles can be asked for. */
    public AdaptiveModel(HistoryDays history, VintageDays vintages, List<Percentile> percentiles) {
        this.history = history;
        this.vintages = vintages;
        this.percentiles = List.copyOf(percentiles);
    }

    @Override
    public ErrorEstimate estimate(LocalDate day, Horizon horizon, List<RegionalForecast> forecasts) {
        if (day.getYear() != year) {
            year = day.getYear();
            walks.clear();
        }
        WalkForward walk = walks.get(horizon);
        if (walk == null || walk.isPast(day)) {
            walk = new WalkForward(history, vintages, horizon, LocalDate.of(year - 1, 1, 1), percentiles);
            walks.put(horizon, walk);
        }
        return walk.estimate(day, forecasts);
    }
}
