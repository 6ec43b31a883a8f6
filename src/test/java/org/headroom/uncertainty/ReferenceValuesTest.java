package org.headroom.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Figures worked out independently from NYISO's and Elia's public data, reproduced over HTTP. */
class ReferenceValuesTest extends ServiceTest {
    private static final String NYCA_2019 =
            "/requirements?from=2019-01-01&to=2019-12-31&region=NYCA&product=DAY_AHEAD_30";

    @Test
    void newYorkLoadInAnyOrder() throws IOException {
        List<Path> files;
        try (Stream<Path> folder = Files.list(ReferenceData.file("nyiso/load"))) {
            files = new ArrayList<>(folder.sorted().toList());
        }
        Collections.shuffle(files, new Random(2018));
        files.forEach(
                file -> assertThat(api.post("/imports/nyiso", file).warnings()).isEmpty());

        Answer statistics = api.post("/statistics", "{\"year\": 2018}");
        assertThat(statistics.number("count")).isEqualTo(8760);
        assertThat(statistics.number("mean")).isCloseTo(0.0333126, within(5e-8));
        assertThat(statistics.number("standardDeviation")).isCloseTo(0.0279147, within(5e-8));

        Answer peak = api.get("/requirements?from=2019-07-20T17:00-04:00&to=2019-07-20T18:00-04:00");
        assertThat(peak.texts("region")).containsExactly("NYCA", "EAST", "SENY", "NYC", "LI");
        assertThat(peak.numbers("requirementMw").stream().mapToDouble(mw -> mw).toArray())
                .containsExactly(new double[] {2366.62, 1675.75, 1501.29, 787.69, 397.73}, within(0.005));

        DoubleSummaryStatistics at95 = summary(api.get(NYCA_2019));
        assertThat(at95.getCount()).isEqualTo(8760);
        assertThat(at95.getAverage()).isCloseTo(1373.8, within(0.05));
        assertThat(at95.getMax()).isCloseTo(2366.6, within(0.05));
        assertThat(at95.getMin()).isCloseTo(894.7, within(0.05));
        assertThat(summary(api.get(NYCA_2019 + "&percentile=0.9")).getAverage()).isCloseTo(1198.0, within(0.05));

        assertBacktestOf2019();
    }

    private void assertBacktestOf2019() {
        Answer annual = api.get("/backtests?year=2019");
        assertThat(Stream.of("hours", "meanMw", "maxMw", "minMw")
                        .mapToDouble(annual::number)
                        .toArray())
                .containsExactly(new double[] {8760, 1373.8, 2366.6, 894.7}, within(0.05));
        assertThat(annual.number("coverage")).isCloseTo(0.9877, within(5e-5));
        assertThat(annual.number("uncoveredShare")).isCloseTo(0.0059, within(5e-5));
        assertThat(annual.number("pinballLossMw")).isCloseTo(49.12, within(0.005));
        assertThat(annual.number("standardDeviationMw")).isCloseTo(253.794, within(5e-4));
        assertThat(annual.warnings()).isEmpty();

        List<JsonNode> two =
                api.get("/backtests?year=2019&percentile=0.9&percentile=0.95").items();
        assertThat(two.get(0).get("meanMw").doubleValue()).isCloseTo(1198.0, within(0.05));
        assertThat(two.get(0).get("coverage").doubleValue()).isCloseTo(0.9680, within(5e-5));
        assertThat(two.get(1).get("coveredMwhPerAddedMw").doubleValue()).isCloseTo(179.36, within(0.005));
        assertThat(api.get("/backtests?year=2019&by=MONTH").numbers("coverage").get(6))
                .isCloseTo(0.9892, within(5e-5));
        assertThat(api.get("/backtests?year=2019&by=HOUR").numbers("meanMw").get(17))
                .isCloseTo(1559.39, within(0.005));

        Answer blended = api.get("/backtests?year=2019&method=BLENDED");
        assertThat(blended.number("meanMw")).isCloseTo(1321.15, within(0.005));
        assertThat(blended.number("pinballLossMw")).isCloseTo(47.33, within(0.005));

        assertRegionsIn2019();
    }

    private void assertRegionsIn2019() {
        Answer annual = api.get("/backtests?year=2019&region=NYC&region=LI");
        assertThat(annual.numbers("coverage")).zipSatisfy(List.of(0.9947, 0.9499), closeTo(5e-5));
        assertThat(annual.numbers("meanMw")).zipSatisfy(List.of(469.5, 183.9), closeTo(0.05));
        assertThat(annual.numbers("pinballLossMw")).zipSatisfy(List.of(23.28, 10.67), closeTo(0.005));

        Answer adaptive = api.get(
                "/backtests?year=2019&method=ADAPTIVE&region=NYCA&region=EAST&region=SENY&region=NYC&region=LI");
        assertThat(adaptive.numbers("hours")).hasSize(5).containsOnly(8760.0);
        assertThat(adaptive.numbers("coverage"))
                .allSatisfy(coverage -> assertThat(coverage).isBetween(0.94, 0.96));
        assertThat(adaptive.numbers("pinballLossMw").get(0)).isLessThan(0.9 * 49.12);
        assertThat(adaptive.numbers("pinballLossMw").get(3)).isLessThan(0.9 * 23.28);
        assertThat(adaptive.numbers("pinballLossMw").get(4)).isLessThan(10.67);
    }

    private static BiConsumer<Double, Double> closeTo(double tolerance) {
        return (ours, expected) -> assertThat(ours).isCloseTo(expected, within(tolerance));
    }

    @Test
    void belgianWindAndSolar() {
        api.post("/history", ReferenceData.file("renewables/belgium-2021-2022.csv"))
                .succeeded();

        Answer statistics = api.post("/statistics", "{\"year\": 2021}");

        assertThat(bins(statistics, "LAND_WIND", "DAY_AHEAD"))
                .containsExactly(
                        "3600 0.26456 0.52413", "1987 0.26135 0.29217", "1683 0.15731 0.20653", "1284 0.03049 0.10153");
        assertThat(bins(statistics, "LAND_WIND", "AHEAD_60"))
                .containsExactly(
                        "3600 0.35076 0.50402", "1987 0.23788 0.19681", "1683 0.13183 0.13338", "1284 0.03504 0.07585");
        assertThat(bins(statistics, "SOLAR", "DAY_AHEAD"))
                .containsExactly("2646 -0.00922 0.38052", "759 -0.01362 0.21286", "630 -0.00328 0.13128");

        List<JsonNode> backtest =
                api.get("/backtests?year=2022&method=ANNUAL&method=ADAPTIVE").items();
        assertThat(backtest.get(1).get("coverage").doubleValue()).isBetween(0.94, 0.96);
        assertThat(backtest.get(1).get("pinballLossMw").doubleValue())
                .isLessThan(backtest.get(0).get("pinballLossMw").doubleValue());

        String uncut = bins(api.post("/statistics", "{\"year\": 2021, \"minForecastShare\": 0}"), "SOLAR", "DAY_AHEAD")
                .get(0);
        assertThat(Double.parseDouble(uncut.substring(uncut.lastIndexOf(' ')))).isCloseTo(0.87, within(0.005));
    }

    @Test
    void aPartDayWithNullLoadsGivesSixteenHours() {
        api.post("/imports/nyiso", ReferenceData.file("nyiso/odd-days/20200403isolf.csv"))
                .succeeded();
        Answer actuals = api.post("/imports/nyiso", ReferenceData.file("nyiso/odd-days/20200403palIntegrated.csv"));

        assertThat(actuals.warnings())
                .singleElement()
                .asString()
                .contains("INCOMPLETE_HOURS", "8 hours", "2020-04-03T16:00");
        List<JsonNode> hours = api.get("/history?from=2020-04-03&to=2020-04-08").items();
        assertThat(hours).hasSize(24).filteredOn(hour -> hour.has("actualMw")).hasSize(16);
        assertThat(hours.get(0).get("actualMw").doubleValue()).isEqualTo(13423.4);
    }

    @Test
    void aDayWithMergedZonesGivesEveryHour() {
        Answer actuals = api.post("/imports/nyiso", ReferenceData.file("nyiso/odd-days/20040701palIntegrated.csv"));
        api.post("/imports/nyiso", ReferenceData.file("nyiso/odd-days/20040701isolf.csv"))
                .succeeded();

        assertThat(actuals.warnings()).singleElement().asString().contains("MERGED_ZONES", "24 hours");
        Answer history = api.get("/history?from=2004-07-01&to=2004-07-06");
        assertThat(history.numbers("actualMw")).hasSize(24).startsWith(16905.0);
        assertThat(history.numbers("dayAheadMw")).hasSize(24).startsWith(16905.0, 15997.0);
    }

    @Test
    void fiveMinuteLoadTracksNyisosOwnHourlyFigures() {
        String november = "/history?from=2019-11-01&to=2019-11-30";
        api.post("/imports/nyiso", ReferenceData.file("nyiso/load/20191101pal_csv.zip"))
                .succeeded();
        List<Double> sampled = api.get(november).numbers("actualMw");
        api.post("/imports/nyiso", ReferenceData.file("nyiso/load/2019palIntegrated.zip"))
                .succeeded();
        List<Double> integrated = api.get(november).numbers("actualMw");

        assertThat(sampled)
                .hasSize(721)
                .isNotEqualTo(integrated)
                .zipSatisfy(integrated, (ours, theirs) -> assertThat(ours).isCloseTo(theirs, withinPercentage(0.6)));
    }

    private static DoubleSummaryStatistics summary(Answer requirements) {
        return requirements.numbers("requirementMw").stream()
                .mapToDouble(mw -> mw)
                .summaryStatistics();
    }

    private static List<String> bins(Answer statistics, String component, String horizon) {
        return statistics.items().stream()
                .filter(bin -> bin.get("component").asString().equals(component)
                        && bin.get("horizon").asString().equals(horizon))
                .map(bin -> String.format(
                        Locale.ROOT,
                        "%d %.5f %.5f",
                        bin.get("count").intValue(),
                        bin.get("mean").doubleValue(),
                        bin.get("standardDeviation").doubleValue()))
                .toList();
    }
}
