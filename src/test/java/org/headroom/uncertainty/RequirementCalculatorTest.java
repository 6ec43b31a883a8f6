package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.testing.Messages;
import org.headroom.uncertainty.backtest.Backtest;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.RequirementCalculator;
import org.headroom.uncertainty.requirement.RequirementScope;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.BinEdges;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.HoursLeftOut;
import org.headroom.uncertainty.statistics.PublishedStatistics;
import org.headroom.uncertainty.statistics.StatisticsMethod;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** NYISO's formula and its statistics, on small tables that can be worked on paper. */
class RequirementCalculatorTest {

    private static final Instant HOUR = Instant.parse("2026-07-15T21:00:00Z");

    private final ForecastBatch forecasts = new ForecastBatch();
    private final PublishedStatistics published = new PublishedStatistics(2025);
    private List<String> warnings = List.of();

    @BeforeEach
    void aThousandMwInEachZone() {
        Zone.ALL.forEach(zone -> forecast(HOUR, zone, Component.NET_LOAD, 1_000, null));
        publish(Component.NET_LOAD, null, 0.01, 0.02);
    }

    private void forecast(Instant hour, Zone zone, Component component, double mw, @Nullable Double capacityMw) {
        forecasts.add(new ZonalForecast(hour, zone, component, mw, capacityMw, null));
    }

    private void publish(Component component, @Nullable Double binUpTo, double mean, double deviation) {
        published.add(new ErrorStatistic(component, Horizon.DAY_AHEAD, null, binUpTo, mean, deviation, null));
    }

    private Map<Region, Requirement> requirements(double percentile) {
        StatisticsVersion statistics = StatisticsVersion.unstored(published.build());
        RequirementCalculator calculator = new RequirementCalculator(
                new RequirementScope(
                        SizingMethod.ANNUAL,
                        new Percentile(percentile),
                        Set.copyOf(Region.ALL),
                        Set.of(UncertaintyProduct.DAY_AHEAD_30),
                        null),
                new AnnualModel(null, (year, day) -> Optional.of(statistics).filter(any -> year == 2025)));
        List<Requirement> rows = calculator.calculate(List.of(HOUR), forecasts.dayAhead());
        warnings = Messages.codes(calculator.warnings());
        return rows.stream().collect(Collectors.toMap(Requirement::region, row -> row));
    }

    @Test
    void loadAloneNeedsItsMeanErrorPlusZDeviationsAndNeverUnderZero() {
        assertThat(requirements(0.95).get(Region.NYCA).requirementMw()).isCloseTo(110 + 220 * Given.Z95, within(1e-6));
        assertThat(requirements(0.95).get(Region.SENY).requirementMw()).isCloseTo(50 + 100 * Given.Z95, within(1e-6));
        assertThat(requirements(0.05).get(Region.NYCA).requirementMw()).isZero();
        assertThat(warnings).isEmpty();
    }

    /** The state's wind is 200 of 1,000 MW, which is on the lower bin's edge. In zone K the deviations are 20 and 15 MW, and so 25 together. */
    @Test
    void theStatewideShareOfCapacityPicksTheBinAndDeviationsAddInQuadrature() {
        publish(Component.LAND_WIND, 0.2, 0.1, 0.1);
        publish(Component.LAND_WIND, null, 0.5, 0.5);
        forecast(HOUR, Zone.K, Component.LAND_WIND, 150, 200.0);
        forecast(HOUR, Zone.A, Component.LAND_WIND, 50, 800.0);

        Requirement island = requirements(0.95).get(Region.LI);

        assertThat(island.requirementMw()).isCloseTo(10 + 15 + 25 * Given.Z95, within(1e-6));
        assertThat(island.contribution(Component.LAND_WIND).bin()).isEqualTo("up to 0.2");
        assertThat(island.contribution(Component.LAND_WIND).mw()).isCloseTo(15 + 9 * Given.Z95, within(1e-6));
        assertThat(island.contribution(Component.NET_LOAD).mw()).isCloseTo(10 + 16 * Given.Z95, within(1e-6));
    }

    @Test
    void offshoreWindBorrowsLandWindsStatisticsAndSolarWithoutAnyIsWithheld() {
        publish(Component.LAND_WIND, null, 0.1, 0.1);
        forecast(HOUR, Zone.K, Component.OFFSHORE_WIND, 150, 200.0);
        forecast(HOUR, Zone.A, Component.SOLAR, 50, 100.0);

        Map<Region, Requirement> rows = requirements(0.95);

        assertThat(rows).containsOnlyKeys(Region.EAST, Region.SENY, Region.NYC, Region.LI);
        assertThat(rows.get(Region.LI).requirementMw()).isCloseTo(25 + 25 * Given.Z95, within(1e-6));
        assertThat(rows.get(Region.LI).warningCodes()).containsExactly("BORROWED_STATISTICS");
        assertThat(warnings).containsExactly("NO_STATISTICS", "BORROWED_STATISTICS");
    }

    @Test
    void windThatOtherHoursHaveCountsAsZeroWithAWarning() {
        forecast(HOUR.plusSeconds(3_600), Zone.A, Component.LAND_WIND, 50, 100.0);

        assertThat(requirements(0.95).get(Region.NYCA).warningCodes()).containsExactly("ASSUMED_ZERO");
    }

    /** Load's errors are 1%, 2% and 6%. Wind's are 10% and 30% in the lowest bin, and one hour is under the least share. */
    @Test
    void statisticsAreTheMeanAndSampleDeviationOfErrorsOverTheForecast() {
        List<HistoryHour> history = List.of(
                hour(0, Component.NET_LOAD, 10_000, 10_100, null),
                hour(1, Component.NET_LOAD, 20_000, 20_400, null),
                hour(2, Component.NET_LOAD, 10_000, 10_600, null),
                hour(0, Component.LAND_WIND, 100, 90, 1_000.0),
                hour(1, Component.LAND_WIND, 200, 140, 1_000.0),
                hour(2, Component.LAND_WIND, 9, 50, 1_000.0));

        AnnualStatistics statistics = new StatisticsMethod(2026, 0.01, BinEdges.NYISO).compute(history);

        assertThat(statistics.items().stream()
                        .flatMapToDouble(item -> DoubleStream.of(item.mean(), item.standardDeviation()))
                        .toArray())
                .containsExactly(new double[] {0.03, Math.sqrt(0.0007), 0.2, Math.sqrt(0.02)}, within(1e-12));
        assertThat(statistics.hoursLeftOut())
                .contains(new HoursLeftOut(
                        Component.LAND_WIND, Horizon.DAY_AHEAD, HoursLeftOut.Reason.SMALL_FORECAST, 1));
        assertThat(Messages.codes(statistics.warnings())).containsOnly("PART_YEAR", "THIN_BIN", "EMPTY_BIN");
    }

    private static HistoryHour hour(
            int later, Component component, double forecastMw, double actualMw, @Nullable Double capacityMw) {
        return new HistoryHour(
                HOUR.plusSeconds(3_600L * later), component, forecastMw, null, null, actualMw, capacityMw, null);
    }

    @Test
    void aBacktestOfWindAloneAndOfTooFewDaysSaysSo() {
        SyntheticPast both = SyntheticPast.of(
                Period.ofDays(LocalDate.of(2026, 1, 1), LocalDate.of(2026, 1, 5)), 1, (hour, zone, random) -> 0.01);
        SyntheticPast wind = new SyntheticPast(
                both.entries().stream()
                        .filter(entry -> entry.key().component().isRenewable())
                        .toList(),
                List.of());

        Backtest backtest = wind.backtest(new BacktestScope(
                2026,
                Horizon.DAY_AHEAD,
                List.of(SizingMethod.ADAPTIVE),
                List.of(Region.NYCA),
                List.of(Percentile.NYISO)));

        assertThat(backtest.isEmpty()).isTrue();
        assertThat(Messages.codes(backtest.warnings()))
                .containsExactly("INCOMPLETE_HISTORY", "NO_LOAD_HISTORY", "NO_RECENT_HISTORY");
    }
}
