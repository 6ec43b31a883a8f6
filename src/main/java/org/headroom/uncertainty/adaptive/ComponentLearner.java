package org.headroom.uncertainty.adaptive;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.ExpectedError;
import org.headroom.uncertainty.requirement.StatewideForecast;

/**
 * Learns one component's error at one horizon, a day at a time. One regression gives its mean and another its absolute
 * deviation from that. Load's error is measured against its forecast, and that of wind and solar against capacity.
 */
final class ComponentLearner {
    /** Until so many days, recent averages mean too little to regress on. */
    private static final int DAYS_BEFORE_FITTING = 4;

    /** Until so many days, the plain averages predict better than the regressions. */
    private static final int DAYS_BEFORE_USING_FITS = 14;

    /** The mean is fitted to errors cut at this many absolute deviations, so that one storm does not bend it. */
    private static final double CLIP = 2;

    private static final double SMALLEST_SPREAD = 1e-4;
    private static final int EVENING_HOURS = 4;

    /** The standard deviation of a normal error, over its mean absolute deviation. */
    private static final double DEVIATIONS_PER_SPREAD = Math.sqrt(Math.PI / 2);

    /** One hour's prediction, and what it was made from. */
    static final class Prediction implements RecentAverage.OnTheClock {
        private final StatewideForecast forecast;
        private final int clockHour;
        private final double scaleMw;
        private double[] meanFeatures = {};
        private double[] spreadFeatures = {};
        private double mean;
        private double spread;

        private Prediction(StatewideForecast forecast) {
            this.forecast = forecast;
            this.clockHour = forecast.hour().atZone(MarketClock.ZONE).getHour();
            this.scaleMw = forecast.component().isRenewable() ? requireNonNull(forecast.capacityMw()) : forecast.mw();
        }

        @Override
        public int clockHour() {
            return clockHour;
        }

        ComponentHour key() {
            return new ComponentHour(forecast.hour(), forecast.component());
        }

        ExpectedError expected(List<Warning> assumptions) {
            double toShareOfForecast = scaleMw / forecast.mw();
            return new ExpectedError(
                    mean * toShareOfForecast,
                    DEVIATIONS_PER_SPREAD * spread * toShareOfForecast,
                    null,
                    false,
                    assumptions);
        }
    }

    /** A prediction and what then happened, both as shares of its scale. */
    private record Outcome(Prediction predicted, double error, double actualMw) implements RecentAverage.OnTheClock {
        @Override
        public int clockHour() {
            return predicted.clockHour;
        }

        double miss() {
            return Math.abs(error - predicted.mean);
        }
    }

    private final boolean renewable;
    private final RollingRegression meanFit = new RollingRegression(17);
    private final RollingRegression spreadFit = new RollingRegression(7);
    private final RecentAverage monthBias = new RecentAverage(30);
    private final RecentAverage weekBias = new RecentAverage(7);
    private final RecentAverage eveningBias = new RecentAverage(0.2);
    private final List<RecentAverage> weekdayBias =
            Stream.generate(() -> new RecentAverage(4)).limit(7).toList();
    private final RecentAverage latestActualMw = new RecentAverage(0.2);
    private final RecentAverage fortnightForecastMw = new RecentAverage(14);
    private final RecentAverage yearForecastMw = new RecentAverage(365);
    private final RecentAverage latestMiss = new RecentAverage(3);
    private final RecentAverage fortnightMiss = new RecentAverage(14);
    private final RecentAverage monthMiss = new RecentAverage(30);
    private int days;
    private LocalDate lastDay = LocalDate.MIN;

    ComponentLearner(Component component) {
        this.renewable = component.isRenewable();
    }

    int daysLearnt() {
        return days;
    }

    LocalDate lastDayLearnt() {
        return lastDay;
    }

    /** The forecasts are the day's, in time order, each above zero and with its capacity if it is wind or solar. */
    List<Prediction> predict(LocalDate day, List<StatewideForecast> forecasts) {
        List<Prediction> hours = forecasts.stream().map(Prediction::new).toList();
        DoubleSummaryStatistics mw =
                forecasts.stream().mapToDouble(StatewideForecast::mw).summaryStatistics();
        double swing = (mw.getMax() - mw.getMin())
                / hours.stream().mapToDouble(hour -> hour.scaleMw).average().orElse(1);
        double dayLevel = hours.stream().mapToDouble(this::level).average().orElse(0);
        double weekend = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 ? 1 : 0;
        double holiday = Holidays.includes(day) ? 1 : 0;
        double bias = monthBias.overall(0);
        for (int i = 0; i < hours.size(); i++) {
            Prediction hour = hours.get(i);
            double forecastMw = hour.forecast.mw();
            double level = level(hour);
            double season = renewable ? Math.sqrt(level) : forecastMw / yearForecastMw.overall(forecastMw) - 1;
            double sine = StrictMath.sin(hour.clockHour * Math.PI / 12);
            double cosine = StrictMath.cos(hour.clockHour * Math.PI / 12);
            hour.meanFeatures = new double[] {
                1,
                bias,
                weekBias.at(hour.clockHour, 0),
                eveningBias.overall(0),
                weekdayBias(day).at(hour.clockHour, 0),
                (latestActualMw.at(hour.clockHour, forecastMw) - forecastMw) / hour.scaleMw,
                level,
                dayLevel,
                season,
                swing,
                rampMw(forecasts, i) / hour.scaleMw,
                weekend,
                holiday,
                sine,
                cosine,
                season * sine,
                season * cosine
            };
            hour.spreadFeatures = new double[] {
                1,
                latestMiss.overall(0),
                fortnightMiss.at(hour.clockHour, 0),
                level,
                renewable ? level * level : Math.abs(level),
                season,
                holiday
            };
            boolean fitted = days >= DAYS_BEFORE_USING_FITS;
            hour.mean = fitted ? meanFit.predict(hour.meanFeatures) : bias;
            hour.spread =
                    fitted ? Math.max(spreadFit.predict(hour.spreadFeatures), leastSpread()) : latestMiss.overall(0);
        }
        return hours;
    }

    /** Wind and solar against capacity; load against what has lately been forecast for that hour. */
    private double level(Prediction hour) {
        double mw = hour.forecast.mw();
        return renewable ? mw / hour.scaleMw : mw / fortnightForecastMw.at(hour.clockHour, mw) - 1;
    }

    /** A straight line can fall to zero, and a spread cannot. That of wind and solar does come near it. */
    private double leastSpread() {
        return (renewable ? 0.08 : 0.4) * monthMiss.overall(0);
    }

    private static double rampMw(List<StatewideForecast> forecasts, int i) {
        StatewideForecast before = forecasts.get(Math.max(0, i - 1));
        StatewideForecast after = forecasts.get(Math.min(forecasts.size() - 1, i + 1));
        return (after.mw() - before.mw())
                / Math.max(1, Duration.between(before.hour(), after.hour()).toHours());
    }

    private RecentAverage weekdayBias(LocalDate day) {
        return weekdayBias.get(day.getDayOfWeek().ordinal());
    }

    /** Takes in how the day's predictions turned out. */
    void learn(LocalDate day, List<Prediction> predictions, Map<ComponentHour, HistoryHour> history, Horizon horizon) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Prediction predicted : predictions) {
            HistoryHour row = requireNonNull(history.get(predicted.key()));
            row.errorMw(horizon)
                    .ifPresent(errorMw -> outcomes.add(
                            new Outcome(predicted, errorMw / predicted.scaleMw, requireNonNull(row.actualMw()))));
        }
        // A zero or a wrong unit in the data would be remembered for a year.
        outcomes.removeIf(hour -> Math.abs(hour.error) > (renewable ? 1 : Component.SUSPECT_LOAD_ERROR));
        if (!outcomes.isEmpty()) {
            if (days >= DAYS_BEFORE_FITTING) {
                fit(outcomes);
            }
            remember(day, outcomes);
        }
    }

    private void fit(List<Outcome> outcomes) {
        for (Outcome hour : outcomes) {
            Prediction predicted = hour.predicted;
            double spread = Math.max(predicted.spread, SMALLEST_SPREAD);
            double clipped =
                    Math.max(predicted.mean - CLIP * spread, Math.min(predicted.mean + CLIP * spread, hour.error));
            meanFit.add(predicted.meanFeatures, clipped, 1 / spread);
            spreadFit.add(predicted.spreadFeatures, hour.miss(), 1 / spread);
        }
        meanFit.endDay();
        spreadFit.endDay();
    }

    private void remember(LocalDate day, List<Outcome> outcomes) {
        double bias = monthBias.overall(0);
        weekdayBias(day).addDay(outcomes, hour -> hour.error - bias);
        monthBias.addDay(outcomes, Outcome::error);
        weekBias.addDay(outcomes, Outcome::error);
        eveningBias.addDay(
                outcomes.subList(Math.max(0, outcomes.size() - EVENING_HOURS), outcomes.size()), Outcome::error);
        latestActualMw.addDay(outcomes, Outcome::actualMw);
        Stream.of(fortnightForecastMw, yearForecastMw)
                .forEach(average -> average.addDay(outcomes, hour -> hour.predicted.forecast.mw()));
        Stream.of(latestMiss, fortnightMiss, monthMiss).forEach(average -> average.addDay(outcomes, Outcome::miss));
        days++;
        lastDay = day;
    }
}
