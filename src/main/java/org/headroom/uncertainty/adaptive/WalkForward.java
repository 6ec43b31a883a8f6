package org.headroom.uncertainty.adaptive;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.RegionalHistory;
import org.headroom.uncertainty.requirement.ErrorEstimate;
import org.headroom.uncertainty.requirement.PastHour;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizedHour;

/** Walk-forward training at one horizon: it predicts each day, and learns from it two days later. */
final class WalkForward {
    private final HistoryDays history;
    private final VintageDays vintages;
    private final Horizon horizon;
    /** In the order of {@link Series#ALL}. */
    private final List<SeriesLearner> learners;

    private final Map<Region, List<CoverageCorrection>> corrections = new EnumMap<>(Region.class);
    private final Map<LocalDate, DayEstimate> awaitingOutcome = new HashMap<>();
    private LocalDate next;

    WalkForward(
            HistoryDays history,
            VintageDays vintages,
            Horizon horizon,
            LocalDate firstDay,
            List<Percentile> percentiles) {
        this.history = history;
        this.vintages = vintages;
        this.horizon = horizon;
        this.next = firstDay;
        this.learners = Series.ALL.stream()
                .map(series -> new SeriesLearner(series, horizon))
                .toList();
        Region.ALL.forEach(region -> corrections.put(
                region, percentiles.stream().map(CoverageCorrection::new).toList()));
    }

    /** Whether training has passed the day, so that an estimate for it would use later data. */
    boolean isPast(LocalDate day) {
        return next.isAfter(day);
    }

    ErrorEstimate estimate(LocalDate day, List<RegionalForecast> forecasts) {
        for (; next.isBefore(day); next = next.plusDays(1)) {
            List<RegionalHistory> rows = history.on(next);
            // A past day is predicted only to be learnt from, so a series that will have no outcome is skipped.
            List<Series> wanted = Series.ALL.stream()
                    .filter(series -> hasOutcome(series, rows))
                    .toList();
            awaitingOutcome.put(next, predict(next, RegionalHistory.dayAheadOf(rows), wanted));
        }
        return predict(day, forecasts, Series.ALL).errors();
    }

    private boolean hasOutcome(Series series, List<RegionalHistory> rows) {
        for (RegionalHistory row : rows) {
            if (row.statewide().component() == series.component()
                    && row.dayAhead().mw().in(series.region()) > 0
                    && !Double.isNaN(row.errorMw(series.region(), horizon))) {
                return true;
            }
        }
        return false;
    }

    private DayEstimate predict(LocalDate day, List<RegionalForecast> forecasts, List<Series> wanted) {
        learn(HistoryDays.lastKnownFor(day));
        Map<Series, DayPrediction> predictions = new HashMap<>();
        for (Series series : wanted) {
            predictions.put(
                    series, learners.get(series.index()).predict(new ForecastDay(series, day, forecasts, vintages)));
        }
        Map<Region, Map<Percentile, Double>> zScores = new EnumMap<>(Region.class);
        corrections.forEach((region, ofRegion) -> zScores.put(
                region,
                ofRegion.stream()
                        .collect(Collectors.toMap(CoverageCorrection::percentile, CoverageCorrection::zScore))));
        return new DayEstimate(
                learners.stream().map(learner -> learner.trainingStatusOn(day)).toList(), predictions, zScores);
    }

    private void learn(LocalDate day) {
        DayEstimate estimate = awaitingOutcome.remove(day);
        if (estimate == null || estimate.predictions().isEmpty()) {
            return;
        }
        List<RegionalHistory> rows = history.on(day);
        estimate.predictions()
                .forEach((series, predicted) -> learners.get(series.index()).learn(predicted, rows));

        ErrorEstimate errors = estimate.errors();
        List<PastHour> hours = PastHour.in(rows);
        List<SizedHour> sized = hours.stream()
                .map(hour -> new SizedHour(errors, hour.forecasts()))
                .toList();
        Region.ALL.stream().filter(estimate::hasOwnZScore).forEach(region -> correctCoverage(region, hours, sized));
    }

    /** Each region is judged on its own requirement, before it is raised to that of any region inside it. */
    private void correctCoverage(Region region, List<PastHour> hours, List<SizedHour> sized) {
        for (CoverageCorrection correction : requireNonNull(corrections.get(region))) {
            int scored = 0;
            int uncovered = 0;
            for (int i = 0; i < hours.size(); i++) {
                double errorMw = hours.get(i).errorMw(region, horizon);
                if (!Double.isNaN(errorMw) && sized.get(i).composite(region).isComplete()) {
                    scored++;
                    uncovered += errorMw
                                    > sized.get(i)
                                            .ownLevel(region, correction.percentile())
                                            .requirementMw()
                            ? 1
                            : 0;
                }
            }
            correction.afterDay(scored, uncovered);
        }
    }
}
