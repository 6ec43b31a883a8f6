package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.backtest.BacktestHour;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.backtest.BacktestScore;
import org.headroom.uncertainty.backtest.Breakdown;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;

/** What must hold of every method in every region, on made-up years. */
class BacktestProperties {

    private static final int YEAR = 2026;
    private static final Instant START = MarketClock.startOf(LocalDate.of(YEAR - 1, 10, 15));
    private static final List<SizingMethod> EVERY_METHOD = List.of(SizingMethod.values());
    private static final List<SizingMethod> ADAPTIVE = List.of(SizingMethod.ADAPTIVE);

    @Property(seed = "6", tries = 5, edgeCases = EdgeCasesMode.NONE)
    void noMethodSeesTheFuture(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 70) int dayOfYear, @ForAll Horizon horizon) {
        assertBlind(seed, LocalDate.ofYearDay(YEAR, dayOfYear), horizon);
    }

    /** These days are sized before the year or month that they rest on has ended. */
    @Example
    void norOnTheFirstDayOfAYearOrMonth() {
        assertBlind(1, LocalDate.of(YEAR, 1, 1), Horizon.DAY_AHEAD);
        assertBlind(1, LocalDate.of(YEAR, 2, 1), Horizon.DAY_AHEAD);
    }

    /** At 05:00 on the day before, history is known up to two days back, and forecasts of any vintage up to the day itself. */
    private static void assertBlind(long seed, LocalDate day, Horizon horizon) {
        Period period = new Period(START, MarketClock.startOf(day.plusDays(35)));
        SyntheticPast past = SyntheticPast.of(period, seed, normal(0.02));
        SyntheticPast other = SyntheticPast.of(period, seed + 1, normal(0.08));
        Function<SyntheticPast, List<Double>> requirements = known -> known.backtest(scope(horizon, EVERY_METHOD, 0.95))
                .hours()
                .filter(hour -> MarketClock.dayOf(hour.hourBeginning()).equals(day))
                .map(BacktestHour::requirementMw)
                .toList();

        List<Double> before = requirements.apply(past);

        assertThat(before).hasSize(3 * 5 * Period.ofDay(day).hours().size());
        assertThat(requirements.apply(
                        past.withHistoryOf(other, day.minusDays(1), day).withVintagesOf(other, day.plusDays(1))))
                .isEqualTo(before);
        assertThat(requirements.apply(past.withHistoryOf(other, day.minusDays(2), day)))
                .as("history of a day earlier is known, so the test can fail")
                .isNotEqualTo(before);
        assertThat(requirements.apply(past.withVintagesOf(other, day)))
                .as("the day's own earlier vintages are known, so the test can fail")
                .isNotEqualTo(before);
    }

    @Property(seed = "6", tries = 3, edgeCases = EdgeCasesMode.NONE)
    void adaptiveHoldsItsCoverageWhenErrorsAreSkewedAndTriple(@ForAll long seed) {
        Instant newYear = Period.ofYear(YEAR).start();
        SyntheticPast past = SyntheticPast.of(
                new Period(START, Period.ofYear(YEAR).end()),
                seed,
                sameInEveryZone((hour, random) ->
                        (hour.isBefore(newYear) ? 0.01 : 0.03) * (-Math.log(random.nextDouble()) - 1)));

        List<BacktestScore> scores = past.backtest(scope(Horizon.DAY_AHEAD, EVERY_METHOD, 0.8, 0.95, 0.99))
                .scores(Breakdown.YEAR);

        assertThat(scores)
                .filteredOn(score -> score.method() == SizingMethod.ANNUAL)
                .allMatch(score -> score.coverage() < score.percentile() - 0.04);
        assertThat(scores)
                .filteredOn(score -> score.method() == SizingMethod.ADAPTIVE)
                .hasSize(3 * 5)
                .allSatisfy(score -> assertThat(score.coverage()).isCloseTo(score.percentile(), within(0.015)));
    }

    /** With normal errors and no wind, the city's true requirement is 1.645 deviations of its own 1,525 MW. */
    @Property(seed = "7", tries = 2, edgeCases = EdgeCasesMode.NONE)
    void adaptiveSizesARegionOnItsOwnErrors(@ForAll long seed) {
        SyntheticPast past = SyntheticPast.of(
                new Period(START, Period.ofYear(YEAR).end()),
                seed,
                (hour, zone, random) -> (zone == Zone.J ? 0.005 : 0.05) * random.nextGaussian());

        assertThat(past.backtest(scope(Horizon.DAY_AHEAD, ADAPTIVE, 0.95)).scores(Breakdown.YEAR))
                .allSatisfy(score -> assertThat(score.coverage()).isBetween(0.94, 0.96))
                .filteredOn(score -> score.region() == Region.NYC)
                .singleElement()
                .satisfies(city -> assertThat(city.meanMw()).isCloseTo(Given.Z95 * 0.005 * 1525, withinPercentage(5)));
    }

    /** The city's load runs over its forecast by what the zone beside it runs under, so that the two cancel in every outer region. */
    @Property(seed = "8", tries = 2, edgeCases = EdgeCasesMode.NONE)
    void noRegionNeedsMoreThanOneThatEnclosesIt(@ForAll long seed) {
        SyntheticPast past = SyntheticPast.of(
                new Period(START, MarketClock.startOf(LocalDate.of(YEAR, 2, 1))),
                seed,
                (hour, zone, random) ->
                        (zone == Zone.J ? 0.1 : zone == Zone.I ? -0.1 : 0) + 0.005 * random.nextGaussian());

        Map<Instant, Map<Region, Double>> hours = past.backtest(scope(Horizon.DAY_AHEAD, ADAPTIVE, 0.95))
                .hours()
                .collect(Collectors.groupingBy(
                        BacktestHour::hourBeginning,
                        Collectors.toMap(BacktestHour::region, BacktestHour::requirementMw)));

        assertThat(hours.values()).hasSize(31 * 24).allSatisfy(mw -> {
            assertThat(mw.get(Region.NYC)).as("the city's is not cut").isGreaterThan(0.1 * 1200);
            assertThat(Stream.of(Region.NYC, Region.SENY, Region.EAST, Region.NYCA)
                            .map(mw::get))
                    .isSorted();
            assertThat(mw.get(Region.LI)).isLessThanOrEqualTo(mw.get(Region.SENY));
        });
    }

    @Property(seed = "9", tries = 3, edgeCases = EdgeCasesMode.NONE)
    void adaptiveRecoversWithinAMonthWhenTheForecastTurnsLow(@ForAll long seed) {
        Instant change = MarketClock.startOf(LocalDate.of(YEAR, 2, 1));
        SyntheticPast past = SyntheticPast.of(
                new Period(START, MarketClock.startOf(LocalDate.of(YEAR, 4, 1))),
                seed,
                sameInEveryZone((hour, random) -> (hour.isBefore(change) ? 0 : 0.03) + 0.02 * random.nextGaussian()));

        List<BacktestScore> march = past
                .backtest(scope(Horizon.DAY_AHEAD, List.of(SizingMethod.ANNUAL, SizingMethod.ADAPTIVE), 0.95))
                .scores(Breakdown.MONTH)
                .stream()
                .filter(score -> Objects.equals(score.month(), 3))
                .toList();

        assertThat(march)
                .hasSize(2 * 5)
                .allSatisfy(score -> assertThat(score.coverage())
                        .isBetween(
                                score.method() == SizingMethod.ADAPTIVE ? 0.92 : 0,
                                score.method() == SizingMethod.ADAPTIVE ? 0.99 : 0.7));
    }

    @Example
    void perfectForecastsNeedNoReserve() {
        SyntheticPast past =
                SyntheticPast.of(new Period(START, MarketClock.startOf(LocalDate.of(YEAR, 2, 1))), 1, normal(0));

        assertThat(past.backtest(scope(Horizon.DAY_AHEAD, EVERY_METHOD, 0.95)).scores(Breakdown.YEAR))
                .hasSize(3 * 5)
                .allMatch(score -> score.maxMw() == 0 && score.coverage() == 1);
    }

    private static BacktestScope scope(Horizon horizon, List<SizingMethod> methods, double... percentiles) {
        return new BacktestScope(
                YEAR,
                horizon,
                methods,
                Region.ALL,
                DoubleStream.of(percentiles).mapToObj(Percentile::new).toList());
    }

    private static SyntheticPast.Errors normal(double deviation) {
        return (hour, zone, random) -> deviation * random.nextGaussian();
    }

    private static SyntheticPast.Errors sameInEveryZone(ToDoubleBiFunction<Instant, Random> draw) {
        Map<Instant, Double> drawn = new HashMap<>();
        return (hour, zone, random) -> drawn.computeIfAbsent(hour, first -> draw.applyAsDouble(hour, random));
    }
}
