package org.headroom.uncertainty.adaptive;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Names;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.requirement.ErrorEstimate;
import org.headroom.uncertainty.requirement.ErrorLookupResult;
import org.headroom.uncertainty.requirement.MissingInput;
import org.headroom.uncertainty.requirement.Percentile;

/** All that was predicted for one day at one horizon, before its outcome was known. */
final class DayEstimate {
    private static final MissingInput PART_DAY = new MissingInput(
            UncertaintyWarningCode.NO_LOAD_FORECAST,
            "ADAPTIVE needs the NET_LOAD forecast of the whole region, or of the state where it uses the state's errors, in this hour and at least "
                    + ForecastDay.LOAD_HOURS_NEEDED
                    + " of the day's, each within a factor of two of their median. Post the rest, or correct it.");

    private final List<TrainingStatus> training;
    private final Map<Series, DayPrediction> predictions;
    private final Map<Region, Map<Percentile, Double>> zScores;
    private final Map<Series, List<Warning>> assumptions = new HashMap<>();

    /** Readiness is in the order of {@link Series#ALL}. */
    DayEstimate(
            List<TrainingStatus> training,
            Map<Series, DayPrediction> predictions,
            Map<Region, Map<Percentile, Double>> zScores) {
        this.training = training;
        this.predictions = predictions;
        this.zScores = zScores;
    }

    Map<Series, DayPrediction> predictions() {
        return predictions;
    }

    ErrorEstimate errors() {
        return new ErrorEstimate(null, this::errorOf, this::zScore, true, null);
    }

    /** Whether the region's z-score is its own. It is the state's where the region's load is sized on the state's errors. */
    boolean hasOwnZScore(Region region) {
        Series load = new Series(Component.NET_LOAD, region);
        return source(load).equals(load);
    }

    private double zScore(Region region, Percentile percentile) {
        return requireNonNull(requireNonNull(zScores.get(hasOwnZScore(region) ? region : Region.NYCA))
                .get(percentile));
    }

    private ErrorLookupResult errorOf(RegionalForecast forecast, Region region) {
        Series asked = new Series(forecast.component(), region);
        Series source = source(asked);
        if (!trainingOf(source).isReady()) {
            return trainingOf(source).missingInput();
        }
        DayPrediction day = predictions.get(source);
        Prediction hour = day == null ? null : day.hours().get(forecast.key().hour());
        if (hour == null) {
            return forecast.component().isRenewable() ? MissingInput.noCapacity(forecast.component()) : PART_DAY;
        }
        return hour.expected(assumptions.computeIfAbsent(
                asked,
                first -> Warning.join(
                        source.equals(asked) ? List.of() : List.of(statewideFallback(asked.component())),
                        trainingOf(source).warnings())));
    }

    private Warning statewideFallback(Component component) {
        List<Region> without = Region.ALL.stream()
                .filter(region -> !trainingOf(new Series(component, region)).isReady())
                .toList();
        return new Warning(
                UncertaintyWarningCode.STATEWIDE_HISTORY,
                "There is too little recent %s history for %s, so ADAPTIVE used the state's errors there. Post history by zone, or import NYISO's files again."
                        .formatted(component, Names.list(without)));
    }

    /** The series itself, unless only the state's is ready. */
    private Series source(Series series) {
        return trainingOf(series).isReady() || !trainingOf(series.statewide()).isReady() ? series : series.statewide();
    }

    private TrainingStatus trainingOf(Series series) {
        return training.get(series.index());
    }
}
