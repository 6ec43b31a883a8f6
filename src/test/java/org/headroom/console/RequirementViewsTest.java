package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** With 1,000 MW in each zone, the state's day-ahead requirement is 11,000 × (0.01 + 1.645 × 0.02), and the city's an eleventh of that. */
class RequirementViewsTest extends ConsoleTest {
    private static final String STATE = "NYCA, day-ahead 30-minute";

    @BeforeEach
    void storeTheEndOfSummerTime() {
        api.put("/statistics/2025", Given.STATISTICS + Given.LOAD_STATISTICS + Given.WIND_STATISTICS)
                .succeeded();
        api.post("/forecasts", Given.FORECASTS + Given.loadBetween("2026-10-31T00:00-04:00", "2026-11-02T00:00-05:00"))
                .succeeded();
    }

    @Test
    void itOpensOnTheLatestDayInNewYorkTime() {
        browser.open("requirements");

        assertThat(browser.script("return new Date().getTimezoneOffset()"))
                .as("the browser is in Tokyo")
                .isEqualTo(-540L);
        assertThat(browser.view()).startsWith("requirements?day=2026-11-01&");
        assertThat(browser.table(STATE))
                .hasSize(25)
                .map(row -> row.substring(0, 17))
                .startsWith("00:00 EDT | 471.9", "01:00 EDT | 471.9", "01:00 EST | 471.9")
                .endsWith("23:00 EST | 471.9");
        assertThat(browser.table("Day-ahead 30-minute, by region"))
                .first()
                .isEqualTo("00:00 EDT | 471.9 | 257.4 | 214.5 | 42.9 | 42.9");
        assertThat(browser.table("NYCA, by product")).first().isEqualTo("00:00 EDT | 471.9 | 180.9 | 90.5");
    }

    @Test
    void eachComponentsPartIsShownAndSavedUnrounded() throws IOException {
        // Wind's deviation is 0.285 × 300 and load's 220, which the margin is shared by the squares of.
        api.post("/forecasts", Given.FORECASTS + "2026-11-01T00:00-04:00,A,LAND_WIND,300,1000")
                .succeeded();
        double deviationMw = Math.hypot(220, 85.5);

        String[] cells = browser.open("requirements")
                .download(STATE, folder)
                .lines()
                .toList()
                .get(1)
                .split(",", -1);

        assertThat(cells[0]).isEqualTo("2026-11-01T00:00:00-04:00");
        assertThat(Double.parseDouble(cells[2])).isCloseTo(110 + Given.Z95 * 220 * 220 / deviationMw, within(1e-5));
        assertThat(Double.parseDouble(cells[3])).isCloseTo(13.5 + Given.Z95 * 85.5 * 85.5 / deviationMw, within(1e-5));
        assertThat(points("Each component", 2)).startsWith("0 64.44", "1 0");
        assertThat(browser.text())
                .contains("Assumed zero", "Land wind in zone A counts as zero", "0.2 to 0.4")
                .doesNotContain("ASSUMED_ZERO", "LAND_WIND");
        assertThat(
                        browser.press("Show codes")
                                .script(
                                        "return getComputedStyle(document.querySelector('[data-code=ASSUMED_ZERO]'), '::after').content"))
                .asString()
                .contains("ASSUMED_ZERO");
    }

    @Test
    void anHourThatIsWithheldIsAGapAndNotALine() {
        api.post(
                        "/forecasts",
                        Given.FORECASTS
                                + Given.load("2026-11-03T05:00Z", 1_000)
                                + Given.load("2026-11-03T07:00Z", 1_000))
                .succeeded();

        browser.open("requirements");

        assertThat(browser.text()).contains("2 of the day's 24 hours", "No load forecast");
        assertThat(points("Each component", 5)).containsExactly("0 471.87", "2 471.87");
        assertThat(browser.script("return document.querySelector('headroom-chart').data[1].map(mw => mw && 1).join()"))
                .isEqualTo("1,1,,1,1");
    }

    @Test
    void theKeyboardAloneChangesTheViewAndALinkKeepsIt() {
        browser.open("requirements").type(Keys.TAB.toString().repeat(12));
        assertThat(browser.focus()).isEqualTo("Previous day");
        browser.type(Keys.ENTER);
        assertThat(browser.focus()).isEqualTo("Previous day");
        browser.type(Keys.TAB.toString().repeat(6)).type(Keys.END);
        assertThat(browser.focus()).isEqualTo("Region");
        String link = browser.view();
        api.post("/forecasts", Given.FORECASTS + Given.load("2026-12-01T00:00-05:00", 5))
                .succeeded();

        assertThat(browser.open(link).table("Long Island, day-ahead 30-minute, 2026-10-31"))
                .hasSize(24)
                .allMatch(row -> row.contains("| 42.9 |"));
    }

    @Test
    void aDayIsTypedWholeBeforeItCounts() {
        browser.open("requirements")
                .type(Keys.TAB.toString().repeat(13))
                .type("10")
                .type("31", Keys.ENTER);

        assertThat(browser.view()).contains("day=2026-10-31");
    }

    @Test
    void aTypedDayThatDoesNotExistGivesWayToTheOneShown() {
        browser.open("requirements")
                .type(Keys.TAB.toString().repeat(13))
                .type("11")
                .type("31")
                .type(Keys.TAB.toString().repeat(3));

        assertThat(browser.script("return document.getElementById('day').value"))
                .isEqualTo("2026-11-01");
    }

    @Test
    void aLinkThatCannotBeServedSaysWhyAndShowsNothingElse() {
        assertThat(browser.open("requirements?day=2026-02-30").text())
                .contains("day cannot be read")
                .doesNotContain("MW");
        assertThat(browser.open("requirements?percentile=95").text())
                .contains("Give a fraction")
                .doesNotContain("MW");
        assertThat(browser.open("requirements?day=2027-01-01").text())
                .contains("no statistics for 2026", "Sunday, November 1, 2026");
    }

    @Test
    void theStatisticsBehindARequirementAreOneLinkAway() {
        browser.open("requirements").press("2025");

        assertThat(browser.table("Bins"))
                .containsExactly(
                        "Net load | all | 1.00% | 2.00% |",
                        "Land wind | up to 0.2 | 18.30% | 47.50% |",
                        "Land wind | 0.2 to 0.4 | 4.50% | 28.50% |",
                        "Land wind | 0.4 to 0.6 | 1.10% | 19.30% |",
                        "Land wind | above 0.6 | 2.50% | 12.40% |");
    }

    @Test
    void theBacktestScoresTheLatestYear() {
        // The second hour is 100 MW past its requirement.
        api.post(
                        "/history",
                        Given.HISTORY + "2026-03-01T07:00-05:00,NET_LOAD,11000,,,11000,\n"
                                + "2026-03-01T08:00-05:00,NET_LOAD,11000,,,11571.87,")
                .succeeded();

        browser.open("backtest");

        assertThat(browser.table("Backtest of 2026, day-ahead, at 95%, NYCA, by month"))
                .first()
                .isEqualTo("Mar | Annual (NYISO) | 2 | 50.0% | 472 | 472 | 472 | 100 | 59.30");
        browser.choose("Break down by", "Hour of the day");
        assertThat(points("The share of hours", 1)).containsExactly("7 0", "8 100");
    }

    @Test
    void aRegionIsBacktestedOnItsOwnZones() {
        // The city's requirement is 42.9 MW, and its second hour is 100 MW past that.
        api.post("/history", """
                hourBeginning,zone,component,dayAheadMw,actualMw
                2026-03-01T07:00-05:00,J,NET_LOAD,1000,1000
                2026-03-01T08:00-05:00,J,NET_LOAD,1000,1142.9""").succeeded();

        browser.open("backtest").choose("Region", "New York City");

        assertThat(browser.table("Backtest of 2026, day-ahead, at 95%, New York City"))
                .first()
                .asString()
                .startsWith("Mar | Annual (NYISO) | 2 | 50.0% | 43 | 43 | 43 | 100");
    }

    @Test
    void aBadValueIsCorrectedOrRemovedFromTheQualityReport() {
        StringBuilder history = new StringBuilder(Given.HISTORY);
        for (int hour = 0; hour < 24; hour++) {
            int actualMw = hour == 6 || hour == 18 ? 110_000 : 11_000 + hour;
            history.append("2026-03-01T%02d:00-05:00,NET_LOAD,11000,,,%s,%n".formatted(hour, actualMw));
        }
        api.post("/history", history.toString()).succeeded();

        browser.open("quality")
                .press("Correct: Outlier")
                .fill("The right value, MW", "11006")
                .press("Store this value");
        assertThat(browser.text()).contains("no longer in the report");
        browser.press("Correct: Outlier").press("Or remove what is stored").press("Remove the values");

        List<JsonNode> stored =
                api.get("/history?from=2026-03-01&to=2026-03-01").items();
        assertThat(stored.get(6).get("actualMw").doubleValue()).isEqualTo(11_006);
        assertThat(stored.stream().filter(row -> !row.has("actualMw"))).containsExactly(stored.get(18));
        assertThat(stored).allMatch(row -> row.has("dayAheadMw"));
        assertThat(browser.table("Removals")).hasSize(1);
    }
}
