package org.headroom.uncertainty;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Backtests over HTTP, on cases small enough for paper and on synthetic years. */
class BacktestsTest extends ServiceTest {
    private static final String ALL_METHODS = "&method=ANNUAL&method=BLENDED&method=ADAPTIVE";

    /** At the median the requirement is the mean error alone: 100, 200, 100 and 200 MW. */
    private static final String FOUR_HOURS = Given.HISTORY + """
            2026-07-15T16:00-04:00,NET_LOAD,10000,10050,,10100,
            2026-07-15T17:00-04:00,NET_LOAD,20000,20000,,20500,
            2026-08-15T16:00-04:00,NET_LOAD,10000,,,9900,
            2026-08-15T17:00-04:00,NET_LOAD,20000,,,20300,
            """;

    private void giveFourHours() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS + Given.WIND_STATISTICS)
                .succeeded();
        api.post("/history", FOUR_HOURS).succeeded();
    }

    @Test
    void scoresAsOnPaper() {
        giveFourHours();

        Answer median = api.get("/backtests?year=2026&percentile=0.5");

        assertThat(median.texts("method")).containsExactly("ANNUAL");
        assertThat(Stream.of("hours", "coverage", "meanMw", "maxMw", "minMw", "uncoveredMwh", "statisticsVersion")
                        .map(median::number))
                .containsExactly(4.0, 0.5, 150.0, 200.0, 100.0, 400.0, 1.0);
        assertThat(median.number("standardDeviationMw")).isCloseTo(100 / Math.sqrt(3), within(1e-6));
        assertThat(median.number("uncoveredShare")).isCloseTo(400.0 / 900, within(1e-6));
        assertThat(median.number("pinballLossMw")).isEqualTo((0 + 150 + 100 + 50) / 4.0);
        assertThat(median.warnings()).singleElement().asString().contains("INCOMPLETE_HISTORY", "8756 hours");
    }

    @Test
    void eachPercentileIsComparedWithTheOneBelow() {
        giveFourHours();

        List<JsonNode> rows =
                api.get("/backtests?year=2026&percentile=0.95&percentile=0.5").items();

        assertThat(rows.get(0).has("addedMw")).isFalse();
        assertThat(rows.get(1).get("addedMw").doubleValue()).isCloseTo(Given.Z95 * 300, within(1e-5));
        assertThat(rows.get(1).get("coveredMwhPerAddedMw").doubleValue())
                .isCloseTo(400 / (Given.Z95 * 300), within(1e-5));
    }

    @Test
    void breaksDownByMonthAndHourAndListsEachHour() {
        giveFourHours();
        String median = "?year=2026&percentile=0.5";

        assertThat(api.get("/backtests" + median + "&by=MONTH").numbers("month"))
                .containsExactly(7.0, 8.0);
        assertThat(api.get("/backtests" + median + "&by=MONTH").numbers("uncoveredMwh"))
                .containsExactly(300.0, 100.0);
        assertThat(api.get("/backtests" + median + "&by=HOUR").numbers("hourOfDay"))
                .containsExactly(16.0, 17.0);
        assertThat(api.get("/backtests" + median + "&by=HOUR").numbers("coverage"))
                .containsExactly(1.0, 0.0);
        assertThat(api.get("/backtests/hours" + median).numbers("errorMw"))
                .containsExactly(100.0, 500.0, -100.0, 300.0);
        assertThat(api.get("/backtests/hours" + median + "&horizon=AHEAD_60").numbers("errorMw"))
                .containsExactly(50.0, 500.0);
        String twoOfEach = "/backtests/hours" + median + "&percentile=0.9";
        assertThat(api.pages(twoOfEach + "&limit=3", () -> {}))
                .hasSize(8)
                .isEqualTo(api.get(twoOfEach).items());
    }

    @Test
    void errorsOfComponentsAddUpAndAnHourWithoutOneOfThemIsNotScored() {
        giveFourHours();
        api.post("/history", Given.HISTORY + """
                2026-07-15T16:00-04:00,LAND_WIND,300,,,260,1000
                2026-07-15T17:00-04:00,LAND_WIND,300,,,,1000
                2026-07-15T18:00-04:00,LAND_WIND,300,,,260,1000
                """).succeeded();

        Answer hours = api.get("/backtests/hours?year=2026&percentile=0.5");

        assertThat(hours.numbers("errorMw")).containsExactly(140.0, -100.0, 300.0);
        assertThat(hours.numbers("requirementMw")).startsWith(100 + 0.045 * 300);
    }

    @Test
    void blendedTakesAFifthFromTheTwoMonthsBeforeAndSaysWhenItCannot() {
        giveFourHours();
        // May and June run 6% over; April and July, which must not count for July, 30% over.
        Stream.of("04-30,13000", "05-01,10600", "06-30,10600", "07-01,13000")
                .map(day -> day.split(",", 2))
                .forEach(day -> api.post(
                                "/history",
                                Given.HISTORY
                                        + IntStream.range(0, 12)
                                                .mapToObj(hour -> "2026-%sT%02d:00-04:00,NET_LOAD,10000,,,%s,\n"
                                                        .formatted(day[0], hour, day[1]))
                                                .collect(joining()))
                        .succeeded());
        api.post(
                        "/forecasts",
                        Given.FORECASTS + Given.load(Given.HOUR, 1000) + Given.load("2026-07-01T17:00-04:00", 1000))
                .succeeded();
        String blended = "/requirements?method=BLENDED&region=NYCA&product=DAY_AHEAD_30&";

        assertThat(api.get(blended + Given.THE_HOUR).number("requirementMw"))
                .isCloseTo(11_000 * (0.8 * 0.01 + 0.2 * 0.06 + Given.Z95 * 0.8 * 0.02), within(1e-5));

        api.post("/history", Given.HISTORY + "2026-05-20T12:00-04:00,NET_LOAD,10000,,,1000,")
                .succeeded();
        assertThat(api.get(blended + Given.THE_HOUR).warnings())
                .singleElement()
                .asString()
                .startsWith("SUSPECT_HOURS");
        api.delete("/history?from=2026-05-20&to=2026-05-20").succeeded();

        Answer beforeJuneIsOver = api.get(blended + "from=2026-07-01T17:00-04:00&to=2026-07-01T18:00-04:00");
        assertThat(beforeJuneIsOver.number("requirementMw"))
                .isCloseTo(11_000 * (0.01 + Given.Z95 * 0.02), within(1e-5));
        assertThat(beforeJuneIsOver.warnings()).singleElement().asString().startsWith("NOT_BLENDED");
    }

    @Test
    void requirementsAreThoseThatTheBacktestScored() {
        Period winter = new Period(
                MarketClock.startOf(LocalDate.of(2025, 10, 1)), MarketClock.startOf(LocalDate.of(2026, 3, 10)));
        List<Instant> springForward = Period.ofDay(LocalDate.of(2026, 3, 8)).hours();

        api.post("/history", SyntheticData.history(winter.hours())).succeeded();
        api.post("/forecasts", SyntheticData.forecasts(springForward)).succeeded();
        api.post("/statistics", "{\"year\": 2025}").succeeded();

        for (String method : List.of("ANNUAL", "BLENDED", "ADAPTIVE")) {
            List<Double> scored =
                    api.get("/backtests/hours?year=2026&horizon=AHEAD_30&method=" + method).items().stream()
                            .filter(hour -> hour.get("hourBeginning").asString().startsWith("2026-03-08"))
                            .map(hour -> hour.get("requirementMw").doubleValue())
                            .toList();
            Answer served = api.get(
                    "/requirements?from=2026-03-08&to=2026-03-08&region=NYCA&product=REAL_TIME_10&method=" + method);

            assertThat(served.texts("method")).containsOnly(method);
            // Zonal forecasts are rounded zone by zone, so their sums are a little off history's.
            assertThat(served.numbers("requirementMw"))
                    .hasSizeGreaterThan(15)
                    .zipSatisfy(scored, (ours, theirs) -> assertThat(ours).isCloseTo(theirs, within(0.2)));
        }
    }

    @Test
    void adaptiveWithholdsWhatItHasNoGroundsFor() {
        Period spring = new Period(
                MarketClock.startOf(LocalDate.of(2026, 4, 1)), MarketClock.startOf(LocalDate.of(2026, 6, 1)));
        api.post("/history", SyntheticData.history(spring.hours())).succeeded();
        Function<String, Answer> whatIf = day -> api.post(
                "/requirements/what-if?method=ADAPTIVE",
                SyntheticData.forecasts(Period.ofDay(LocalDate.parse(day)).hours()));

        assertThat(whatIf.apply("2026-06-02").warnings())
                .as("one for each component, and one more for each of the three that lie east of the upstate zones")
                .hasSize(4 + 3)
                .allMatch(warning -> warning.startsWith("SHORT_HISTORY") || warning.startsWith("STATEWIDE_HISTORY"));
        assertThat(whatIf.apply("2026-06-02").items()).hasSize(24 * 15).noneMatch(row -> row.has("statisticsYear"));
        assertThat(whatIf.apply("2026-06-15").warnings()).anyMatch(warning -> warning.startsWith("STALE_HISTORY"));
        assertThat(whatIf.apply("2026-07-15").refusal(422)).contains("28 days of NET_LOAD history", "in the last 31");
        assertThat(whatIf.apply("2026-04-20").refusal(422)).contains("28 days of NET_LOAD history");
        assertThat(api.post(
                                "/requirements/what-if?method=ADAPTIVE",
                                Given.FORECASTS + Given.load("2026-06-02T17:00-04:00", 1000))
                        .refusal(422))
                .contains("at least 20 of the day's");

        String mistyped = SyntheticData.forecasts(
                        Period.ofDay(LocalDate.of(2026, 6, 2)).hours())
                .replaceFirst("(T14:00:00-04:00,J,NET_LOAD,)", "$16");
        Answer spiked = api.post("/requirements/what-if?method=ADAPTIVE&region=NYCA&product=DAY_AHEAD_30", mistyped);
        assertThat(spiked.warnings())
                .anyMatch(warning -> warning.contains("factor of two") && warning.contains("T14:00"));
        assertThat(spiked.numbers("requirementMw").get(14))
                .as("15:00")
                .isCloseTo(whatIf.apply("2026-06-02").numbers("requirementMw").get(15 * 15), withinPercentage(3));

        Answer backtest = api.get("/backtests?year=2026" + ALL_METHODS);
        assertThat(backtest.texts("method")).containsExactly("ADAPTIVE");
        assertThat(backtest.number("hours")).isEqualTo((61 - 29) * 24);
        assertThat(backtest.warnings())
                .anyMatch(warning -> warning.contains("ANNUAL: There is neither history nor statistics for 2025"));
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertThat(api.get("/backtests").refusal(400)).startsWith("/year");
        assertThat(api.get("/backtests?year=2026").refusal(422)).contains("Post them to /history");
        assertThat(api.get("/backtests?year=26").refusal(422)).contains("four-digit");
        assertThat(api.get("/backtests?year=2026&percentile=95").refusal(422)).contains("Give a fraction");
        assertThat(api.get("/backtests?year=2026" + "&percentile=0.9".repeat(21))
                        .refusal(422))
                .contains("the limit is 20");
        assertThat(api.get("/requirements?method=ADAPTIVE&statisticsYear=2025&" + Given.DAY)
                        .refusal(422))
                .startsWith("/statisticsYear");
    }
}
