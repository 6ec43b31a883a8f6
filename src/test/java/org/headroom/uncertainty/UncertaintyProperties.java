package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.Requirement.Contribution;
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

/** The calculations against the formulas, written out afresh, on random data. */
class UncertaintyProperties {
    private static final Instant HOUR = Instant.parse("2026-07-15T21:00:00Z");

    @Property(seed = "1", tries = 30)
    void statisticsMatchATwoPassCalculationAndAccountForEveryHour(@ForAll long seed) {
        Random random = new Random(seed);
        List<HistoryHour> history = new ArrayList<>();
        Map<Integer, List<Double>> errorsByBin = new TreeMap<>();
        for (int i = 0; i < 500; i++) {
            int forecast = 10 * random.nextInt(100);
            double actual = random.nextInt(1000) - 5;
            history.add(new HistoryHour(
                    HOUR.plusSeconds(3600L * i), Component.SOLAR, (double) forecast, null, null, actual, 1000.0, null));
            if (forecast > 0) {
                errorsByBin
                        .computeIfAbsent(forecast <= 300 ? 0 : forecast <= 450 ? 1 : 2, bin -> new ArrayList<>())
                        .add(1 - actual / forecast);
            }
        }
        Collections.shuffle(history, random);

        AnnualStatistics statistics = new StatisticsMethod(2026, 0.01, BinEdges.NYISO).compute(history);

        assertThat(statistics.items()).zipSatisfy(errorsByBin.values(), (item, errors) -> {
            double mean = errors.stream().mapToDouble(e -> e).sum() / errors.size();
            double squares =
                    errors.stream().mapToDouble(e -> (e - mean) * (e - mean)).sum();
            assertThat(item.count()).isEqualTo(errors.size());
            assertThat(item.mean()).isCloseTo(mean, within(1e-9));
            assertThat(item.standardDeviation()).isCloseTo(Math.sqrt(squares / (errors.size() - 1)), within(1e-9));
        });
        assertThat(statistics.items().stream().mapToInt(ErrorStatistic::count).sum()
                        + statistics.hoursLeftOut().stream()
                                .mapToInt(HoursLeftOut::hours)
                                .sum())
                .isEqualTo(8760);
    }

    @Property(seed = "2", tries = 200)
    void requirementsFollowTheFormulaAndTheirContributionsAddUp(@ForAll long seed) {
        Random random = new Random(seed);
        PublishedStatistics published = new PublishedStatistics(2025);
        ForecastBatch batch = new ForecastBatch();
        Map<String, String> zonesOf =
                Map.of("NYCA", "ABCDEFGHIJK", "EAST", "FGHIJK", "SENY", "GHIJK", "NYC", "J", "LI", "K");
        Map<String, Double> means = new HashMap<>();
        Map<String, Double> variances = new HashMap<>();
        for (Component component : Component.ALL) {
            double mean = random.nextDouble(-0.3, 0.3);
            double deviation = random.nextDouble(0.4);
            published.add(new ErrorStatistic(component, Horizon.DAY_AHEAD, null, null, mean, deviation, null));
            double[] mw = random.doubles(11, -500, 3000)
                    .map(value -> Math.max(component.isRenewable() ? 0 : 1, value))
                    .toArray();
            Zone.ALL.forEach(
                    zone -> batch.add(new ZonalForecast(HOUR, zone, component, mw[zone.ordinal()], 3000.0, null)));
            zonesOf.forEach((region, zones) -> {
                double forecast =
                        zones.chars().mapToDouble(zone -> mw[zone - 'A']).sum();
                means.merge(region, mean * forecast, Double::sum);
                variances.merge(region, Math.pow(deviation * forecast, 2), Double::sum);
            });
        }
        RequirementScope scope = new RequirementScope(
                SizingMethod.ANNUAL,
                Percentile.NYISO,
                Set.copyOf(Region.ALL),
                Set.of(UncertaintyProduct.DAY_AHEAD_30),
                null);

        List<Requirement> requirements = new RequirementCalculator(
                        scope,
                        new AnnualModel(
                                null,
                                (year, day) -> Optional.of(new StatisticsVersion(1, HOUR, null, published.build()))))
                .calculate(List.of(HOUR), batch.dayAhead());

        assertThat(requirements).hasSize(5).allSatisfy(requirement -> {
            String region = requirement.region().name();
            double unfloored = means.get(region) + Given.Z95 * Math.sqrt(variances.get(region));
            assertThat(requirement.requirementMw()).isCloseTo(Math.max(0, unfloored), within(1e-5));
            assertThat(Component.ALL.stream()
                            .map(requirement::contribution)
                            .mapToDouble(Contribution::mw)
                            .sum())
                    .isCloseTo(unfloored, within(1e-5));
        });
    }
}
