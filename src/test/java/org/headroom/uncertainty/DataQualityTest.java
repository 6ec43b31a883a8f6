package org.headroom.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The data-quality rules on posted rows, the report, and corrections. */
class DataQualityTest extends ServiceTest {
    private static final String HEADER = "hourBeginning,component,dayAheadMw,actualMw\n";
    private static final String ZONES = "A,B,C,D,E,F,G,H,I,J,K";

    /** From noon on, each a forecast and an actual. */
    private static String load(String... pairs) {
        return HEADER
                + IntStream.range(0, pairs.length)
                        .mapToObj(i -> "2026-07-15T%s:00-04:00,NET_LOAD,%s\n".formatted(12 + i, pairs[i]))
                        .collect(joining());
    }

    private List<String> values(String field) {
        return api.get("/history?" + Given.DAY).items().stream()
                .map(row -> row.path(field).asString("none"))
                .toList();
    }

    private Answer requirements(String more) {
        return api.get("/requirements?product=DAY_AHEAD_30&" + Given.THE_HOUR + more);
    }

    private void enterStatistics() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS + Given.WIND_STATISTICS)
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource({"0, ZERO_LOAD", "-5, IMPOSSIBLE_VALUE", "20900000, IMPOSSIBLE_VALUE"})
    void anImpossibleLoadIsLeftOutAndNamed(String mw, String code) {
        Answer receipt = api.post("/history", load("20000,20400", "20500," + mw, "21000,21300"));

        assertThat(receipt.warnings())
                .singleElement()
                .asString()
                .startsWith(code)
                .contains("actualMw", "2026-07-15T13:00:00-04:00");
        assertThat(values("actualMw")).containsExactly("20400.0", "none", "21300.0");
        assertThat(values("dayAheadMw")).contains("20500.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20000,20400 20500,2090 21000,21300  | OUTLIER: NET_LOAD actualMw
            20000,20400 2050,20900 21000,21300  | OUTLIER: NET_LOAD dayAheadMw is
            20000,20.4 20500,20.9 21000,21.3    | OUTLIER: NET_LOAD dayAheadMw, actualMw
            20000,20412 20500,20412 21000,20412 | FROZEN_VALUES: NET_LOAD actualMw""")
    void aSuspectValueIsKeptWithAWarning(String pairs, String warning) {
        assertThat(api.post("/history", load(pairs.split(" "))).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
        assertThat(values("actualMw")).hasSize(3).doesNotContain("none");
    }

    @Test
    void oneHourPostedAloneIsHeldAgainstThoseStored() {
        assertThat(api.post("/history", load(",20400", ",20900", ",21300")).warnings())
                .isEmpty();

        assertThat(api.post("/history", HEADER + "2026-07-15T15:00-04:00,NET_LOAD,,2150")
                        .warnings())
                .singleElement()
                .asString()
                .contains("OUTLIER", "2150 MW");
    }

    @Test
    void anActualForTheFutureIsStoredWithAWarning() {
        assertThat(api.post("/history", load("20000,20400").replace("2026", "2092"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("FUTURE_ACTUAL", "2092-07-15T12:00");
        assertThat(rowsIn("history")).isOne();
    }

    @Test
    void zerosThatTheFirstReleaseStoredEnterNoCalculation() {
        api.post(
                        "/history",
                        SyntheticData.history(Period.ofDays(LocalDate.of(2025, 11, 1), LocalDate.of(2026, 1, 20))
                                .hours()))
                .succeeded();
        String hours = " where component = 'NET_LOAD' and extract(day from hour_beginning) = 7";
        Supplier<List<JsonNode>> answers = () -> Stream.of(
                        api.post("/statistics", "{\"year\": 2025}"),
                        api.get("/backtests?year=2026&method=ANNUAL&method=BLENDED&method=ADAPTIVE"))
                .flatMap(answer -> answer.items().stream())
                .<JsonNode>map(item -> ((ObjectNode) item).without("statisticsVersion"))
                .toList();
        jdbc.sql("update history set actual_mw = null" + hours).update();
        List<JsonNode> withGaps = answers.get();

        jdbc.sql("update history set actual_mw = 0" + hours).update();

        assertThat(answers.get()).isEqualTo(withGaps);
        assertThat(api.get("/statistics/2025").text()).contains("\"reason\":\"ZERO_LOAD\",\"hours\":48");
    }

    @Test
    void aZeroForecastWithholdsTheRegionsThatHoldItsZone() {
        enterStatistics();
        String zeroInJ = Given.FORECASTS + Given.load(Given.HOUR, 1000).replace("J,NET_LOAD,1000.0", "J,NET_LOAD,0");

        assertThat(api.post("/requirements/what-if?product=DAY_AHEAD_30", zeroInJ)
                        .texts("region"))
                .containsExactly("LI");
        api.post("/requirements/what-if", Given.FORECASTS + Given.load(Given.HOUR, 0))
                .problem(422);
        assertThat(api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 0))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("ZERO_LOAD");

        api.post("/forecasts", zeroInJ).succeeded();
        jdbc.sql(
                        "insert into forecast select hour_beginning + interval '1 hour', component, revision, array_replace(forecast_mw, 'NaN', 0), capacity_mw from forecast")
                .update();
        assertThat(api.get("/requirements?product=DAY_AHEAD_30&" + Given.DAY).texts("region"))
                .as("as the first release stored it too")
                .containsExactly("LI", "LI");
    }

    @Test
    void aWarningAboutAForecastIsOnEveryRequirementThatUsesIt() {
        enterStatistics();
        api.post(
                        "/forecasts",
                        Given.FORECASTS
                                + Given.loadBetween("2026-07-15T15:00-04:00", "2026-07-15T20:00-04:00")
                                        .replace("17:00-04:00,F,NET_LOAD,1000", "17:00-04:00,F,NET_LOAD,100")
                                + Given.HOUR + ",D,LAND_WIND,900,800")
                .succeeded();

        Answer answer = requirements("");

        assertThat(answer.items())
                .map(row -> row.path("warningCodes").asString(""))
                .containsExactly("ABOVE_CAPACITY OUTLIER", "OUTLIER", "", "", "");
        assertThat(answer.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.startsWith("ABOVE_CAPACITY: The LAND_WIND forecast for zone D"));
    }

    @Test
    void statisticsThatCountedASuspectHourSaySoOnEachRequirement() {
        api.post("/history", load("20000,20400", "20500,2090", "21000,21300").replace("2026", "2025"))
                .succeeded();
        api.post("/statistics", "{\"year\": 2025}").succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1000)).succeeded();

        assertThat(requirements("").texts("warningCodes")).hasSize(5).containsOnly("SUSPECT_HOURS");
    }

    @Test
    void theReportGivesEachRunOfHoursItsReason() {
        api.post(
                        "/history",
                        load("20000,20400", "20500,0", "21000,0", "21500,21600", "22000,2200", "22500,22600", ",22900"))
                .succeeded();
        String report = "/quality-report?from=2026-07-15T12:00-04:00&to=2026-07-15T20:00-04:00";

        assertThat(api.get(report).items())
                .map(row -> Stream.of("firstHour", "hours", "field", "effect", "fault")
                        .map(field -> row.get(field).asString())
                        .collect(joining(" "))
                        .substring(11)
                        .replace(":00:00-04:00", ""))
                .containsExactly(
                        "13 2 actualMw LEFT_OUT ZERO_LOAD",
                        "16 1 actualMw SUSPECT OUTLIER",
                        "18 2 dayAheadMw GAP MISSING",
                        "19 1 actualMw GAP MISSING");

        api.post("/history", load(",", ",20900", ",21300")).succeeded();
        assertThat(api.get(report + "&effect=LEFT_OUT").items()).isEmpty();
    }

    @Test
    void aGapKeepsAValueAndADeleteClearsIt() {
        api.post("/history", load("20000,20400", "20500,20900") + "2026-07-15T13:00-04:00,SOLAR,100,90")
                .succeeded();
        api.post("/history", load("20000,20400", "20500,null")).succeeded();
        assertThat(values("actualMw")).containsExactly("20400.0", "20900.0", "90.0");

        Api keyed = api.with("Idempotency-Key", "once");
        String oneValue =
                "/history?from=2026-07-15T13:00-04:00&to=2026-07-15T14:00-04:00&component=NET_LOAD&field=actualMw";
        assertThat(keyed.delete(oneValue).json().get("changed").intValue()).isOne();
        assertThat(values("actualMw")).containsExactly("20400.0", "none", "90.0");
        assertThat(values("dayAheadMw")).containsExactly("20000.0", "20500.0", "100.0");

        api.post("/history", load(",", ",20950")).succeeded();
        assertThat(keyed.delete(oneValue).headers("Idempotency-Replayed")).containsExactly("true");
        assertThat(values("actualMw")).contains("20950.0");

        api.delete("/history?from=2026-07-15").problem(400);
        assertThat(api.delete("/history?" + Given.DAY).json().get("changed").intValue())
                .isEqualTo(3);
        assertThat(rowsIn("history")).isZero();
        assertThat(api.get("/corrections").texts("filters")).containsExactly("NET_LOAD; ACTUAL_MW", "");
        assertThat(api.get("/corrections").texts("recordedBy")).containsOnly("anonymous");
    }

    @Test
    void deletedForecastsAreStillThereAsOfBefore() {
        enterStatistics();
        api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1000) + Given.HOUR + ",D,LAND_WIND,100,800")
                .succeeded();
        List<JsonNode> before = requirements("").items();
        String asOf = "&asOf=" + Instant.now();

        api.delete("/forecasts?" + Given.DAY + "&component=LAND_WIND&field=capacityMw")
                .succeeded();
        assertThat(requirements("").warnings()).singleElement().asString().startsWith("NO_CAPACITY");
        api.delete("/forecasts?" + Given.DAY + "&zone=J&zone=D").succeeded();
        assertThat(requirements("").texts("region")).containsExactly("LI");
        assertThat(api.get("/holdings").items()).hasSize(1);
        assertThat(api.delete("/forecasts?" + Given.DAY).json().get("changed").intValue())
                .isEqualTo(9);

        assertThat(api.get("/forecasts?" + Given.DAY).items()).isEmpty();
        assertThat(api.get("/holdings").items()).isEmpty();
        assertThat(requirements(asOf).items()).isEqualTo(before);
    }

    @Test
    void loadAndForecastsMayHaveAColumnForEachZone() {
        String sheet = "Hour ending," + ZONES.replace("J", "N.Y.C.")
                + ",Total\n2026-07-15T18:00-04:00,1,2,3,4,5,6,7,8,9,10,11,66";

        assertThat(api.post("/forecasts", sheet).warnings()).isEmpty();
        assertThat(api.get("/forecasts?" + Given.THE_HOUR).numbers("forecastMw"))
                .containsExactly(1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11.);

        assertThat(api.post("/history", sheet).refusal(422)).contains("Add field=actualMw");
        api.post("/history?field=actualMw", sheet).succeeded();
        assertThat(api.get("/history?" + Given.THE_HOUR).number("actualMw")).isEqualTo(66);

        api.put("/systems/wide/load", "Hour,Upstate,City,Total\n1,10,30,40\n2,20,5,25")
                .succeeded();
        assertThat(api.get("/systems/wide/load").numbers("loadMw")).containsExactly(10., 30., 20., 5.);
        assertThat(api.put("/systems/wide/load", "Hour,Upstate,Ctiy\n1,10,30\n2,20,5")
                        .refusal(422))
                .contains("Did you mean City?");
    }
}
