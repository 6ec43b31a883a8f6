package org.headroom.uncertainty.adaptive;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.RegionalHistory;

/** Learns one series' error at one horizon, a day at a time. One regression gives its mean, and another its absolute deviation from that. */
final class SeriesLearner {
    /** Before this many days, the recent averages are too noisy to regress on. */
    private static final int DAYS_BEFORE_FITTING = 4;

    /** Before this many days, the plain averages predict better than the regressions. */
    private static final int DAYS_BEFORE_USING_FITS = 14;

    /** The mean is fitted to errors cut at this many absolute deviations, so that one storm does not distort it. */
    private static final double CLIP = 2;

    private static final double MIN_SPREAD = 1e-4;

    private final Series series;
    private final Horizon horizon;
    private final FeatureHistory past;
    private final RollingRegression meanFit = new RollingRegression();
    private final RollingRegression spreadFit = new RollingRegression();
    private int days;
    private LocalDate lastDay = LocalDate.MIN;

    SeriesLearner(Series series, Horizon horizon) {
        this.series = series;
        this.horizon = horizon;
        this.past = new FeatureHistory(series.component());
    }

    TrainingStatus trainingStatusOn(LocalDate day) {
        return new TrainingStatus(
                series, horizon, days, days == 0 ? Long.MAX_VALUE : ChronoUnit.DAYS.between(lastDay, day));
    }

    DayPrediction predict(ForecastDay day) {
        List<Features> features = past.featuresOf(day);
        // A straight line can fall to zero, and a spread cannot. That of wind and solar does come near it.
        double leastSpread = (series.component().isRenewable() ? 0.08 : 0.4) * past.monthResidual();
        Map<Instant, Prediction> hours = new HashMap<>();
        for (int i = 0; i < features.size(); i++) {
            ForecastDay.Hour hour = day.hours.get(i);
            Features ofHour = features.get(i);
            hours.put(
                    hour.start(),
                    days < DAYS_BEFORE_USING_FITS
                            ? new Prediction(hour, ofHour, past.bias(), past.latestResidual())
                            : new Prediction(
                                    hour,
                                    ofHour,
                                    meanFit.predict(ofHour.ofMean()),
                                    Math.max(spreadFit.predict(ofHour.ofSpread()), leastSpread)));
        }
        return new DayPrediction(day, hours);
    }

    /** Updates the fits with a day's observed errors. The history is all of that day's, in time order. */
    void learn(DayPrediction predictions, List<RegionalHistory> history) {
        List<Observation> observations = new ArrayList<>();
        for (RegionalHistory row : history) {
            Prediction predicted = row.statewide().component() == series.component()
                    ? predictions.hours().get(row.statewide().hourBeginning())
                    : null;
            if (predicted != null) {
                double error =
                        row.errorMw(series.region(), horizon) / predicted.hour().scaleMw();
                // Bad data would be remembered for a year. An unknown error fails this test too.
                if (Math.abs(error) <= series.component().largestCredibleError()) {
                    observations.add(
                            new Observation(predicted, error, row.actualMw().in(series.region())));
                }
            }
        }
        if (observations.isEmpty()) {
            return;
        }
        if (days >= DAYS_BEFORE_FITTING) {
            fit(observations);
        }
        past.add(predictions.day(), observations);
        days++;
        lastDay = predictions.day().date;
    }

    private void fit(List<Observation> observations) {
        for (Observation hour : observations) {
            Prediction predicted = hour.predicted();
            double spread = Math.max(predicted.spread(), MIN_SPREAD);
            double clipped = Math.max(
                    predicted.mean() - CLIP * spread, Math.min(predicted.mean() + CLIP * spread, hour.error()));
            meanFit.add(predicted.features().ofMean(), clipped, 1 / spread);
            spreadFit.add(predicted.features().ofSpread(), hour.absoluteResidual(), 1 / spread);
        }
        meanFit.endDay();
        spreadFit.endDay();
    }
}
