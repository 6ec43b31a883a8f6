package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MarketViewsTest extends ConsoleTest {
    private static final String NAME = "=1+1,<img src=x> NYCA THIRTY";

    /** Hydro can hold 300 MW, but at noon has only 100 to spare, and so is 50 short of the target under the $40 step. */
    private static final String MARKET = """
            {"market": "REAL_TIME",
             "resources": [{"name": "%s", "zone": "A", "maxMw": 1000, "responseRateMwPerMin": 10, "energyOffer": [{"upToMw": 1000, "price": 20}]}],
             "intervals": [
               {"start": "2026-07-15T00:00-04:00", "minutes": 720, "loadMw": {"A": 500}, "targetsMw": {"NYCA": {"THIRTY": 150}}},
               {"start": "2026-07-15T12:00-04:00", "minutes": 720, "loadMw": {"A": 900},
                "targetsMw": {"NYCA": {"THIRTY": 150}, "LI": {"THIRTY": 10}}}]}""".formatted(NAME);

    @Test
    void itOpensOnTheHighestPricedIntervalWithItsClearedPoint() {
        api.post("/clearings", MARKET).succeeded();

        browser.open("prices");

        assertThat(browser.table("30-minute reserve prices"))
                .map(row -> row.split(" \\| Clearing", 2)[0])
                .containsExactly("00:00 EDT | 0.00 | 0.00", "12:00 EDT | 40.00 | 65.00");
        assertThat(browser.text()).contains("A–J", "100.0 MW cleared against 150.0, at $40.00");
        assertThat(points("The demand curve", 1)).startsWith("0 40", "150 40", "150 0");
        assertThat(points("The demand curve", 2)).containsExactly("100 40");
        assertThat(browser.table("Prices and their causes"))
                .anyMatch(row -> row.startsWith("30-minute reserve | K | 65.00 | 40.00 | NYCA 30-minute reserve $40"));
    }

    @Test
    void aClickPicksAnIntervalAndNamesStayText() {
        api.post("/clearings", MARKET).succeeded();

        browser.open("prices").clickChart(0.1);

        assertThat(browser.table("Prices and their causes, 2026-07-15 00:00 EDT"))
                .first()
                .asString()
                .startsWith("Energy | A–K | 20.00")
                .contains(NAME);
        assertThat(browser.script("return document.querySelector('main img')")).isNull();
    }

    @Test
    void aRerunCanBeTheSource() {
        String id = api.post("/clearings", MARKET).json().get("id").asString();
        api.post("/clearings/" + id + "/reruns", "{\"rules\": \"2019\"}").succeeded();
        String rerun = "Rerun " + api.get("/clearings").texts("number").get(1) + ", rules 2019";

        assertThat(browser.open("prices").choose("Source", rerun).table("30-minute reserve prices"))
                .endsWith("12:00 EDT | 25.00 | 50.00 | " + rerun);
    }

    @Test
    void aDayThatJoinsClearingsSaysSo() {
        api.post("/clearings", MARKET).succeeded();
        api.post(
                        "/clearings",
                        MARKET.replace("T12:00", "T13:00").replace("{\"market\"", "{\"rules\": \"2019\", \"market\""))
                .succeeded();

        assertThat(browser.open("prices?day=2026-07-15").text())
                .contains("different rules: 2025 (version 1), 2019 (version 2)", "Overlapping clearings");
    }

    @Test
    void postedPricesComeWithTheirShadowPrices() {
        api.post("/imports/nyiso", """
                Time Stamp,Time Zone,Name,PTID,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),\
                30 Min Operating Reserve ($/MWHr),NYCA Regulation Capacity ($/MWHr)
                07/21/2026 23:00,EDT,WEST,1,7,3,1,5
                """).succeeded();

        assertThat(browser.open("prices").table("Shadow prices"))
                .containsExactly(
                        "NYCA | Spinning reserve | 4.00",
                        "NYCA | 10-minute reserve | 2.00",
                        "NYCA | 30-minute reserve | 1.00");
    }

    @Test
    void theWhatIfGivesNyisosFigureFive() {
        browser.open("what-if").press("NYISO's example");
        assertThat(points("Reserve prices", 3))
                .as("A–E; F; G–I and K; J")
                .containsExactly("0 25", "1 50", "2 550", "3 575");

        browser.fill("NYCA, 30-minute reserve", "300", Keys.ENTER);

        assertThat(browser.open(browser.view()).table("Prices under rules 2019"))
                .contains(
                        "F | 30-minute reserve | 125.00 | 125.00 | NYCA 30-minute reserve $100.00 + East 30-minute reserve $25.00");
    }

    @Test
    void aCopyOfARuleSetIsEditedAndADayRerunUnderIt() {
        api.post("/clearings", MARKET).succeeded();
        browser.open("rule-sets")
                .fill("Name of the copy", "steeper")
                .press("NYCA's curves")
                .within("NYCA 30-minute reserve");

        browser.fill("Price, $/MWh", "-5").within("").press("Save the copy");
        assertThat(browser.within("NYCA 30-minute reserve").faultAt("Price, $/MWh"))
                .contains("-5");
        browser.fill("Price, $/MWh", "60").within("").press("Save the copy");

        assertThat(points("The demand curve of NYCA 30", 1)).contains("2420 40", "2620 40");
        assertThat(points("The demand curve of NYCA 30", 2)).contains("2420 60", "2620 60");
        assertThat(browser.table("Curves that differ")).hasSize(1);
        assertThat(browser.press("Rerun the day")
                        .press("See the rerun's prices")
                        .table("30-minute reserve prices"))
                .last()
                .asString()
                .startsWith("12:00 EDT | 60.00 | 85.00");
    }

    @Test
    void shortagesAreCountedByRequirement() {
        api.post("/clearings", MARKET).succeeded();

        assertThat(browser.open("shortages").table("Intervals by band"))
                .contains("NYCA 30-minute reserve | 2025 | On a step | 40.00 | 40.00 | 1 | 1 | 12.0 | 50.0%");
    }
}
