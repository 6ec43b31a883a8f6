package org.headroom.uncertainty;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.backtest.Backtest;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;

/** Made-up zonal history of load and wind, with earlier vintages of the load forecast, for backtests that need no service. */
record SyntheticPast(List<HistoryEntry> entries, List<ComponentForecast> vintages) {

    /** Each hour's error, as a share of its forecast. Zones of one hour may be given the same. */
    @FunctionalInterface
    interface Errors {
        double share(Instant hour, Zone zone, Random random);
    }

    private static final Set<Zone> WINDY = Set.of(Zone.C, Zone.K);

    static SyntheticPast of(Period period, long seed, Errors errors) {
        Random random = new Random(seed);
        HistoryBatch batch = new HistoryBatch();
        List<ComponentForecast> vintages = new ArrayList<>();
        for (Instant hour : period.hours()) {
            double cycle = Math.sin(hour.getEpochSecond() * Math.PI / 43_200);
            double[] earlierMw = new double[Zone.ALL.size()];
            for (Zone zone : Zone.ALL) {
                double load = 1_500 + 300 * cycle + 50 * random.nextDouble();
                double actual = load * (1 + errors.share(hour, zone, random));
                earlierMw[zone.ordinal()] = load * (1 + 0.02 * random.nextGaussian());
                batch.add(new HistoryHour(
                        hour,
                        Component.NET_LOAD,
                        load,
                        (load + actual) / 2,
                        (load + 3 * actual) / 4,
                        actual,
                        null,
                        zone));
                if (WINDY.contains(zone)) {
                    double wind = 50 + 750 * random.nextDouble();
                    double output = wind * (1 - 2 * errors.share(hour, zone, random));
                    batch.add(new HistoryHour(hour, Component.LAND_WIND, wind, wind, wind, output, 1_000.0, zone));
                }
            }
            vintages.add(new ComponentForecast(
                    new ComponentHour(hour, Component.NET_LOAD),
                    ZonalMw.of(zone -> earlierMw[zone.ordinal()]),
                    ZonalMw.NONE));
        }
        return new SyntheticPast(
                batch.entries().values().stream()
                        .map(entry -> HistoryEntry.none(entry.key()).revisedBy(entry))
                        .toList(),
                vintages);
    }

    /** Takes the other's history from a day on, but for one day's day-ahead forecast and capacity. Both cover the same hours. */
    SyntheticPast withHistoryOf(SyntheticPast other, LocalDate from, LocalDate forecastDay) {
        List<HistoryEntry> spliced = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            HistoryEntry ours = entries.get(i);
            HistoryEntry theirs = other.entries.get(i);
            LocalDate day = MarketClock.dayOf(ours.key().hour());
            spliced.add(day.isBefore(from) ? ours : day.equals(forecastDay) ? withForecastOf(theirs, ours) : theirs);
        }
        return new SyntheticPast(spliced, vintages);
    }

    private static HistoryEntry withForecastOf(HistoryEntry entry, HistoryEntry forecast) {
        HistoryField field = HistoryField.DAY_AHEAD_MW;
        return new HistoryEntry(
                entry.statewide().with(field, field.of(forecast.statewide())),
                entry.zonal().with(field, forecast.zonal().get(field)),
                false);
    }

    /** Takes the other's earlier vintages for the days from one on. */
    SyntheticPast withVintagesOf(SyntheticPast other, LocalDate from) {
        return new SyntheticPast(
                entries,
                IntStream.range(0, vintages.size())
                        .mapToObj(i ->
                                MarketClock.dayOf(vintages.get(i).key().hour()).isBefore(from)
                                        ? vintages.get(i)
                                        : other.vintages.get(i))
                        .toList());
    }

    Backtest backtest(BacktestScope scope) {
        return new Backtest(
                scope,
                new HistoryDays(period -> entries.stream()
                        .filter(entry -> period.contains(entry.key().hour()))
                        .toList()),
                new VintageDays((vintage, period) -> vintages.stream()
                        .filter(hour -> period.contains(hour.key().hour()))
                        .toList()),
                year -> Optional.empty());
    }
}
