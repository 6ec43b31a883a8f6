package org.headroom.uncertainty.adaptive;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.adaptive.ForecastDay.Hour;

/** Averages of one series' recent errors and forecasts, and the features that they give a coming day. Numbers are half-lives in days. */
final class FeatureHistory {
    private static final int EVENING_HOURS = 4;
    private static final double[] SINES = IntStream.range(0, 24)
            .mapToDouble(hour -> StrictMath.sin(hour * Math.PI / 12))
            .toArray();
    private static final double[] COSINES = IntStream.range(0, 24)
            .mapToDouble(hour -> StrictMath.cos(hour * Math.PI / 12))
            .toArray();

    private final boolean renewable;
    private final ExponentialAverage monthBias = new ExponentialAverage(30);
    private final ExponentialAverage weekBias = new ExponentialAverage(7);
    private final ExponentialAverage latestError = new ExponentialAverage(0.2);
    private final ExponentialAverage eveningBias = new ExponentialAverage(0.2);
    private final List<ExponentialAverage> weekdayBias =
            Stream.generate(() -> new ExponentialAverage(4)).limit(7).toList();
    private final ExponentialAverage latestActualMw = new ExponentialAverage(0.2);
    private final ExponentialAverage fortnightForecastMw = new ExponentialAverage(14);
    private final ExponentialAverage yearForecastMw = new ExponentialAverage(365);
    private final ExponentialAverage latestResidual = new ExponentialAverage(3);
    private final ExponentialAverage fortnightResidual = new ExponentialAverage(14);
    private final ExponentialAverage monthResidual = new ExponentialAverage(30);
    private final ExponentialAverage fortnightChange = new ExponentialAverage(14);
    private final ExponentialAverage yearUnusualChange = new ExponentialAverage(365);
    private final ExponentialAverage yearShapeChange = new ExponentialAverage(365);

    FeatureHistory(Component component) {
        this.renewable = component.isRenewable();
    }

    double bias() {
        return monthBias.overall(0);
    }

    double latestResidual() {
        return latestResidual.overall(0);
    }

    double monthResidual() {
        return monthResidual.overall(0);
    }

    /** One for each of the day's hours. */
    List<Features> featuresOf(ForecastDay day) {
        return renewable ? ofOutput(day) : ofLoad(day);
    }

    private List<Features> ofLoad(ForecastDay day) {
        ToDoubleFunction<Hour> levelOf = hour -> hour.mw() / fortnightForecastMw.at(hour.clockHour(), hour.mw()) - 1;
        double dayLevel = day.hours.stream().mapToDouble(levelOf).average().orElse(0);
        double dailyRange = day.dailyRange();
        double shapeChange = againstUsual(day.shapeChange(), yearShapeChange);
        double holiday = flag(Holidays.includes(day.date));
        DayOfWeek weekday = day.date.getDayOfWeek();
        double springOrAutumn = StrictMath.sin(2 * Math.PI * day.date.getDayOfYear() / 365.25);
        List<Features> features = new ArrayList<>();
        for (Hour hour : day.hours) {
            int clock = hour.clockHour();
            double level = levelOf.applyAsDouble(hour);
            double season = hour.mw() / yearForecastMw.overall(hour.mw()) - 1;
            double[] ofMean = {
                1,
                bias(),
                monthBias.at(clock, 0),
                latestError.at(clock, 0),
                eveningBias.overall(0),
                weekdayBias(day).at(clock, 0),
                fallSinceLatestActual(hour),
                level,
                dayLevel,
                season,
                dailyRange,
                flag(isWeekend(weekday)),
                flag(weekday == DayOfWeek.SUNDAY),
                flag(weekday == DayOfWeek.MONDAY),
                holiday,
                springOrAutumn,
                SINES[clock],
                season * COSINES[clock]
            };
            double[] ofSpread = {
                1,
                latestResidual(),
                fortnightResidual.at(clock, 0),
                level,
                Math.abs(level),
                level * level,
                holiday,
                shapeChange,
                againstUsual(unusualChange(hour), yearUnusualChange)
            };
            features.add(new Features(ofMean, ofSpread));
        }
        return features;
    }

    private List<Features> ofOutput(ForecastDay day) {
        double dayLevel = day.hours.stream()
                .mapToDouble(hour -> hour.mw() / hour.scaleMw())
                .average()
                .orElse(0);
        double dailyRange = day.dailyRange();
        double shapeChange = againstUsual(day.shapeChange(), yearShapeChange);
        double holiday = flag(Holidays.includes(day.date));
        List<Features> features = new ArrayList<>();
        for (Hour hour : day.hours) {
            int clock = hour.clockHour();
            double level = hour.mw() / hour.scaleMw();
            double root = Math.sqrt(level);
            double[] ofMean = {
                1,
                bias(),
                weekBias.at(clock, 0),
                eveningBias.overall(0),
                weekdayBias(day).at(clock, 0),
                fallSinceLatestActual(hour),
                level,
                dayLevel,
                root,
                dailyRange,
                hour.ramp(),
                flag(isWeekend(day.date.getDayOfWeek())),
                holiday,
                SINES[clock],
                COSINES[clock],
                root * SINES[clock],
                root * COSINES[clock]
            };
            double[] ofSpread = {
                1,
                latestResidual(),
                fortnightResidual.at(clock, 0),
                level,
                level * level,
                root,
                holiday,
                shapeChange,
                againstUsual(unusualChange(hour), yearUnusualChange)
            };
            features.add(new Features(ofMean, ofSpread));
        }
        return features;
    }

    private double fallSinceLatestActual(Hour hour) {
        return (latestActualMw.at(hour.clockHour(), hour.mw()) - hour.mw()) / hour.scaleMw();
    }

    /** How far the forecast has changed since its earlier vintage, beyond the usual change at that time of day. NaN if it has no such vintage. */
    private double unusualChange(Hour hour) {
        return Math.abs(hour.vintageChange() - fortnightChange.at(hour.clockHour(), hour.vintageChange()));
    }

    /** A value that is not known is taken to be the usual one. */
    private static double againstUsual(double value, ExponentialAverage usual) {
        return Double.isNaN(value) ? 0 : value - usual.overall(value);
    }

    private static boolean isWeekend(DayOfWeek weekday) {
        return weekday.compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    private static double flag(boolean isSo) {
        return isSo ? 1 : 0;
    }

    private ExponentialAverage weekdayBias(ForecastDay day) {
        return weekdayBias.get(day.date.getDayOfWeek().ordinal());
    }

    void add(ForecastDay day, List<Observation> observations) {
        double bias = bias();
        weekdayBias(day).addDay(observations, hour -> hour.error() - bias);
        List.of(monthBias, weekBias, latestError).forEach(average -> average.addDay(observations, Observation::error));
        eveningBias.addDay(
                observations.subList(Math.max(0, observations.size() - EVENING_HOURS), observations.size()),
                Observation::error);
        latestActualMw.addDay(observations, Observation::actualMw);
        List.of(fortnightForecastMw, yearForecastMw)
                .forEach(average -> average.addDay(
                        observations, hour -> hour.predicted().hour().mw()));
        List.of(latestResidual, fortnightResidual, monthResidual)
                .forEach(average -> average.addDay(observations, Observation::absoluteResidual));

        List<Hour> withEarlierVintage = day.hours.stream()
                .filter(hour -> !Double.isNaN(hour.vintageChange()))
                .toList();
        if (!withEarlierVintage.isEmpty()) {
            double shapeChange = day.shapeChange();
            yearShapeChange.addDay(withEarlierVintage, hour -> shapeChange);
            yearUnusualChange.addDay(withEarlierVintage, this::unusualChange);
            fortnightChange.addDay(withEarlierVintage, Hour::vintageChange);
        }
    }
}
