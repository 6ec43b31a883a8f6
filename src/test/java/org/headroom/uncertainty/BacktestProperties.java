package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.uncertainty.backtest.Backtest;
import org.headroom.uncertainty.backtest.BacktestHour;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.backtest.BacktestScore;
import org.headroom.uncertainty.backtest.Breakdown;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;

/** What must hold of every method, on made-up years. */
class BacktestProperties {
    private static final int YEAR = 2026;
    private static final Instant START = MarketClock.startOf(LocalDate.of(YEAR - 1, 10, 15));

    @Property(seed = "6", tries = 6, edgeCases = EdgeCasesMode.NONE)
    void noMethodSeesTheFuture(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 70) int dayOfYear, @ForAll Horizon horizon) {
        assertBlind(seed, LocalDate.ofYearDay(YEAR, dayOfYear), horizon);
    }

    /** These days are sized before the year or month that they lean on has ended. */
    @Example
    void norOnTheFirstDayOfAYearOrMonth() {
        assertBlind(1, LocalDate.of(YEAR, 1, 1), Horizon.DAY_AHEAD);
        assertBlind(1, LocalDate.of(YEAR, 2, 1), Horizon.DAY_AHEAD);
    }

    private static void assertBlind(long seed, LocalDate day, Horizon horizon) {
        Period period = new Period(START, MarketClock.startOf(day.plusDays(40)));
        List<HistoryHour> history = history(period, seed, hour -> 0.02, Random::nextGaussian);
        List<HistoryHour> other = history(period, seed + 1, hour -> 0.08, Random::nextGaussian);

        // All that was not known at 05:00 on the day before differs, except the day's own forecast.
        List<Double> before = requirements(history, day, horizon);
        assertThat(before).hasSize(3 * Period.ofDay(day).hours().size());
        assertThat(requirements(spliced(history, other, day.minusDays(1), day), day, horizon))
                .isEqualTo(before);
        assertThat(requirements(spliced(history, other, day.minusDays(2), day), day, horizon))
                .as("the test can tell: a day earlier is known")
                .isNotEqualTo(before);
    }

    private static List<HistoryHour> spliced(
            List<HistoryHour> known, List<HistoryHour> other, LocalDate firstUnknown, LocalDate day) {
        return IntStream.range(0, known.size())
                .mapToObj(i -> {
                    HistoryHour ours = known.get(i);
                    HistoryHour theirs = other.get(i);
                    LocalDate date = MarketClock.dayOf(ours.hourBeginning());
                    return date.equals(day)
                            ? new HistoryHour(
                                    ours.hourBeginning(),
                                    ours.component(),
                                    ours.dayAheadMw(),
                                    theirs.ahead60Mw(),
                                    theirs.ahead30Mw(),
                                    theirs.actualMw(),
                                    ours.capacityMw())
                            : date.isBefore(firstUnknown) ? ours : theirs;
                })
                .toList();
    }

    @Property(seed = "6", tries = 4, edgeCases = EdgeCasesMode.NONE)
    void adaptiveHoldsItsCoverageWhenErrorsAreSkewedAndTriple(@ForAll long seed) {
        Instant newYear = Period.ofYear(YEAR).start();
        List<HistoryHour> history = history(
                new Period(START, Period.ofYear(YEAR).end()),
                seed,
                hour -> hour.isBefore(newYear) ? 0.01 : 0.03,
                random -> -Math.log(random.nextDouble()) - 1);

        List<BacktestScore> scores =
                backtest(history, Horizon.DAY_AHEAD, 0.8, 0.95, 0.99).scores(Breakdown.YEAR);

        assertThat(scores)
                .filteredOn(score -> score.method() == SizingMethod.ANNUAL)
                .allMatch(score -> score.coverage() < score.percentile() - 0.04);
        assertThat(scores)
                .filteredOn(score -> score.method() == SizingMethod.ADAPTIVE)
                .hasSize(3)
                .allSatisfy(score -> assertThat(score.coverage()).isCloseTo(score.percentile(), within(0.015)));
    }

    @Example
    void perfectForecastsNeedNoReserve() {
        List<HistoryHour> history = history(
                new Period(START, MarketClock.startOf(LocalDate.of(YEAR, 2, 1))), 1, hour -> 0, Random::nextGaussian);

        assertThat(backtest(history, Horizon.DAY_AHEAD, 0.95).scores(Breakdown.YEAR))
                .hasSize(3)
                .allMatch(score -> score.maxMw() == 0 && score.coverage() == 1);
    }

    private static List<Double> requirements(List<HistoryHour> history, LocalDate day, Horizon horizon) {
        return backtest(history, horizon, 0.95)
                .hours()
                .filter(hour -> MarketClock.dayOf(hour.hourBeginning()).equals(day))
                .map(BacktestHour::requirementMw)
                .toList();
    }

    private static Backtest backtest(List<HistoryHour> history, Horizon horizon, double... percentiles) {
        return new Backtest(
                new BacktestScope(
                        YEAR,
                        horizon,
                        List.of(SizingMethod.values()),
                        DoubleStream.of(percentiles).mapToObj(Percentile::new).toList()),
                new HistoryDays(period -> history.stream()
                        .filter(hour -> !hour.hourBeginning().isBefore(period.start())
                                && hour.hourBeginning().isBefore(period.end()))
                        .toList()),
                year -> Optional.empty());
    }

    /** Load and wind, whose errors are a drawn number of the hour's deviations. */
    private static List<HistoryHour> history(
            Period period, long seed, ToDoubleFunction<Instant> deviation, ToDoubleFunction<Random> draw) {
        Random random = new Random(seed);
        List<HistoryHour> history = new ArrayList<>();
        for (Instant hour : period.hours()) {
            double load =
                    17_000 + 3_000 * Math.sin(hour.getEpochSecond() * Math.PI / 43_200) + 500 * random.nextDouble();
            double actual = load * (1 + deviation.applyAsDouble(hour) * draw.applyAsDouble(random));
            history.add(new HistoryHour(
                    hour, Component.NET_LOAD, load, (load + actual) / 2, (load + 3 * actual) / 4, actual, null));
            double wind = 100 + 1_500 * random.nextDouble();
            double output = wind * (1 - 2 * deviation.applyAsDouble(hour) * draw.applyAsDouble(random));
            history.add(new HistoryHour(hour, Component.LAND_WIND, wind, wind, wind, output, 2_000.0));
        }
        return history;
    }
}
