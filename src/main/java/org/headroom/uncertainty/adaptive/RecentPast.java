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
final class RecentPast {
    private static final int EVENING_HOURS = 4;
    private static final double[] SINES = IntStream.range(0, 24)
            .mapToDouble(hour -> StrictMath.sin(hour * Math.PI / 12))
            .toArray();
    private static final double[] COSINES = IntStream.range(0, 24)
            .mapToDouble(hour -> StrictMath.cos(hour * Math.PI / 12))
            .toArray();

    private final boolean renewable;
    private final RecentAverage monthBias = new RecentAverage(30);
    private final RecentAverage weekBias = new RecentAverage(7);
    private final RecentAverage latestError = new RecentAverage(0.2);
    private final RecentAverage eveningBias = new RecentAverage(0.2);
    private final List<RecentAverage> weekdayBias =
            Stream.generate(() -> new RecentAverage(4)).limit(7).toList();
    private final RecentAverage latestActualMw = new RecentAverage(0.2);
    private final RecentAverage fortnightForecastMw = new RecentAverage(14);
    private final RecentAverage yearForecastMw = new RecentAverage(365);
    private final RecentAverage latestMiss = new RecentAverage(3);
    private final RecentAverage fortnightMiss = new RecentAverage(14);
    private final RecentAverage monthMiss = new RecentAverage(30);
    private final RecentAverage fortnightMove = new RecentAverage(14);
    private final RecentAverage yearSurprise = new RecentAverage(365);
    private final RecentAverage yearReshaping = new RecentAverage(365);

    RecentPast(Component component) {
        this.renewable = component.isRenewable();
    }

    double bias() {
        return monthBias.overall(0);
    }

    double latestMiss() {
        return latestMiss.overall(0);
    }

    double monthMiss() {
        return monthMiss.overall(0);
    }

    /** One for each of the day's hours. */
    List<Features> featuresOf(ForecastDay day) {
        return renewable ? ofOutput(day) : ofLoad(day);
    }

    private List<Features> ofLoad(ForecastDay day) {
        ToDoubleFunction<Hour> levelOf = hour -> hour.mw() / fortnightForecastMw.at(hour.clockHour(), hour.mw()) - 1;
        double dayLevel = day.hours.stream().mapToDouble(levelOf).average().orElse(0);
        double swing = day.swing();
        double reshaping = againstUsual(day.reshaping(), yearReshaping);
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
                swing,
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
                latestMiss(),
                fortnightMiss.at(clock, 0),
                level,
                Math.abs(level),
                level * level,
                holiday,
                reshaping,
                againstUsual(surprise(hour), yearSurprise)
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
        double swing = day.swing();
        double reshaping = againstUsual(day.reshaping(), yearReshaping);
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
                swing,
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
                latestMiss(),
                fortnightMiss.at(clock, 0),
                level,
                level * level,
                root,
                holiday,
                reshaping,
                againstUsual(surprise(hour), yearSurprise)
            };
            features.add(new Features(ofMean, ofSpread));
        }
        return features;
    }

    private double fallSinceLatestActual(Hour hour) {
        return (latestActualMw.at(hour.clockHour(), hour.mw()) - hour.mw()) / hour.scaleMw();
    }

    /** How far the hour has moved since its earlier vintage, beyond the usual move at that time of day. NaN if it has no such vintage. */
    private double surprise(Hour hour) {
        return Math.abs(hour.move() - fortnightMove.at(hour.clockHour(), hour.move()));
    }

    /** A value that is not known is taken to be the usual one. */
    private static double againstUsual(double value, RecentAverage usual) {
        return Double.isNaN(value) ? 0 : value - usual.overall(value);
    }

    private static boolean isWeekend(DayOfWeek weekday) {
        return weekday.compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    private static double flag(boolean isSo) {
        return isSo ? 1 : 0;
    }

    private RecentAverage weekdayBias(ForecastDay day) {
        return weekdayBias.get(day.date.getDayOfWeek().ordinal());
    }

    void add(ForecastDay day, List<Outcome> outcomes) {
        double bias = bias();
        weekdayBias(day).addDay(outcomes, hour -> hour.error() - bias);
        List.of(monthBias, weekBias, latestError).forEach(average -> average.addDay(outcomes, Outcome::error));
        eveningBias.addDay(
                outcomes.subList(Math.max(0, outcomes.size() - EVENING_HOURS), outcomes.size()), Outcome::error);
        latestActualMw.addDay(outcomes, Outcome::actualMw);
        List.of(fortnightForecastMw, yearForecastMw)
                .forEach(average ->
                        average.addDay(outcomes, hour -> hour.predicted().hour().mw()));
        List.of(latestMiss, fortnightMiss, monthMiss).forEach(average -> average.addDay(outcomes, Outcome::miss));

        List<Hour> moved =
                day.hours.stream().filter(hour -> !Double.isNaN(hour.move())).toList();
        if (!moved.isEmpty()) {
            double reshaping = day.reshaping();
            yearReshaping.addDay(moved, hour -> reshaping);
            yearSurprise.addDay(moved, this::surprise);
            fortnightMove.addDay(moved, Hour::move);
        }
    }
}
