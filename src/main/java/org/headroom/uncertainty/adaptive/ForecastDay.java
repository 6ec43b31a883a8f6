package org.headroom.uncertainty.adaptive;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.forecast.VintageDays;
import org.hipparchus.stat.StatUtils;

/** One series' day-ahead forecast for one day: all that is known of the day itself when its requirements are set. */
final class ForecastDay {
    /** The day's shape is among the features, and a part of a day would misstate it. */
    static final int LOAD_HOURS_NEEDED = 20;

    /** Changes are measured from the first of these that the day has. The older one predicts large errors better. */
    private static final List<DaysAhead> VINTAGES = List.of(new DaysAhead(3), new DaysAhead(2));

    /**
     * One hour's forecast.
     *
     * @param scaleMw what errors are measured against: the forecast for load, and capacity for wind and solar
     * @param ramp the change in an hour, as a share of the scale
     * @param vintageChange the rise since an earlier vintage, as a share of the scale, or NaN if there is none
     */
    record Hour(Instant start, int clockHour, double mw, double scaleMw, double ramp, double vintageChange)
            implements ExponentialAverage.HasClockHour {}

    final LocalDate date;
    /** In time order, and without those that cannot be used. */
    final List<Hour> hours = new ArrayList<>();

    private final Series series;

    /** The forecasts are all of the day's, in time order. */
    ForecastDay(Series series, LocalDate date, List<RegionalForecast> forecasts, VintageDays vintages) {
        this.series = series;
        this.date = date;
        List<RegionalForecast> usable = usable(forecasts);
        Map<Instant, Double> earlierMw = usable.isEmpty() ? Map.of() : earlierMw(vintages);
        for (int i = 0; i < usable.size(); i++) {
            RegionalForecast forecast = usable.get(i);
            Instant start = forecast.key().hour();
            double scaleMw =
                    series.component().isRenewable() ? forecast.capacityMw().in(series.region()) : mw(forecast);
            double vintageChange = (mw(forecast) - earlierMw.getOrDefault(start, Double.NaN)) / scaleMw;
            hours.add(new Hour(
                    start,
                    start.atZone(MarketClock.ZONE).getHour(),
                    mw(forecast),
                    scaleMw,
                    rampMw(usable, i) / scaleMw,
                    Math.abs(vintageChange) <= series.component().largestCredibleError() ? vintageChange : Double.NaN));
        }
    }

    private double mw(RegionalForecast forecast) {
        return forecast.mw().in(series.region());
    }

    private List<RegionalForecast> usable(List<RegionalForecast> forecasts) {
        boolean renewable = series.component().isRenewable();
        List<RegionalForecast> usable = new ArrayList<>();
        for (RegionalForecast forecast : forecasts) {
            if (forecast.component() == series.component()
                    && mw(forecast) > 0
                    && (!renewable || forecast.capacityMw().isKnownIn(series.region()))) {
                usable.add(forecast);
            }
        }
        if (renewable || usable.isEmpty()) {
            return usable;
        }
        // Load never strays this far within a day, and one mistyped hour would distort the shape for the others.
        double medianMw = usable.stream().mapToDouble(this::mw).sorted().toArray()[usable.size() / 2];
        usable.removeIf(forecast -> mw(forecast) <= medianMw / 2 || mw(forecast) >= medianMw * 2);
        return usable.size() >= LOAD_HOURS_NEEDED ? usable : List.of();
    }

    private Map<Instant, Double> earlierMw(VintageDays vintages) {
        Map<Instant, Double> earlierMw = new HashMap<>();
        for (int i = 0; i < VINTAGES.size() && earlierMw.isEmpty(); i++) {
            for (RegionalForecast forecast : vintages.on(date, VINTAGES.get(i))) {
                if (forecast.component() == series.component() && mw(forecast) > 0) {
                    earlierMw.put(forecast.key().hour(), mw(forecast));
                }
            }
        }
        return earlierMw;
    }

    private double rampMw(List<RegionalForecast> forecasts, int i) {
        RegionalForecast before = forecasts.get(Math.max(0, i - 1));
        RegionalForecast after = forecasts.get(Math.min(forecasts.size() - 1, i + 1));
        return (mw(after) - mw(before))
                / Math.max(
                        1,
                        Duration.between(before.key().hour(), after.key().hour())
                                .toHours());
    }

    /** From the lowest hour to the highest, as a share of the average scale. */
    double dailyRange() {
        DoubleSummaryStatistics mw = hours.stream().mapToDouble(Hour::mw).summaryStatistics();
        return (mw.getMax() - mw.getMin())
                / hours.stream().mapToDouble(Hour::scaleMw).average().orElse(1);
    }

    /** How much the day's shape has changed since the earlier vintage: the standard deviation of its hourly changes, or NaN if it has none. */
    double shapeChange() {
        double[] changes = hours.stream()
                .mapToDouble(Hour::vintageChange)
                .filter(vintageChange -> !Double.isNaN(vintageChange))
                .toArray();
        return changes.length == 0 ? Double.NaN : Math.sqrt(StatUtils.populationVariance(changes));
    }
}
