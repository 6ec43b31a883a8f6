package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.capacity.LcrStudiesTest;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Each job in the console alone, from uploaded files to a chart. */
class ThreeJobsTest extends ConsoleTest {

    private static String eachHour(String row) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> row.replace("HOUR", "2026-07-15T%02d:00-04:00".formatted(hour)))
                .collect(Collectors.joining());
    }

    @Test
    void requirements() throws IOException {
        upload("statistics.csv", Given.STATISTICS + Given.LOAD_STATISTICS)
                .fill("Year", "2025")
                .press("Store");

        upload("forecast.csv", Given.FORECASTS + eachHour(Given.load("HOUR", 1_000)))
                .press("Store")
                .press("Show");

        // 11,000 MW times (0.01 + 1.645 x 0.02).
        assertThat(points("Day-ahead 30-minute, by region", 1))
                .hasSize(48)
                .allMatch(point -> point.endsWith(" 471.87"));
        assertThat(browser.open("desk?day=2026-07-15").text())
                .containsPattern("Load forecast\\s+✓ Arrived\\s+24 of 24")
                .containsPattern("offers\\s+✗ Not arrived");
        assertThat(browser.open("").view())
                .as("a desk's link moves on with the days")
                .isEmpty();
    }

    @Test
    void prices() throws IOException {
        // Load is 1,100 MW, so the more expensive unit supplies 100 and sets the price. The most expensive is not
        // needed.
        upload("forecast.csv", Given.FORECASTS + eachHour(Given.load("HOUR", 100)))
                .press("Store");
        upload(
                        "resources.csv",
                        "name,zone,responseRateMwPerMin,startupDollars\nCheap,A,1,0\nCostly,K,900,0\nIdle,J,1,900\n")
                .press("Store");
        upload(
                        "offers.csv",
                        "market,hourBeginning,resource,minMw,maxMw,minGenDollarsPerHour,upToMw1,price1,spinPrice\n"
                                + eachHour("""
                DAY_AHEAD,HOUR,Cheap,0,1000,0,1000,20,
                DAY_AHEAD,HOUR,Costly,0,9000,0,9000,30,0
                DAY_AHEAD,HOUR,Idle,50,100,5000,100,90,
                """))
                .press("Store")
                .press("Show");

        browser.fill("Regulation, MW", "0").press("Clear the day").await("Commitment by unit and hour");

        assertThat(browser.table("Output in MW"))
                .containsExactly(
                        "Cheap" + " | 1,000".repeat(24), "Costly" + " | 100".repeat(24), "Idle" + " | –".repeat(24));
        String commitment = browser.view();
        browser.press("2026-07-15");
        assertThat(points("Energy prices", 1)).hasSize(48).allMatch(point -> point.endsWith(" 30"));
        assertThat(browser.open(commitment).press("By resource").table("Settlement by resource"))
                .first()
                .asString()
                .startsWith("Cheap | 720,000.00");
    }

    @Test
    void capacity() throws IOException {
        upload("system.json", LcrStudiesTest.CHAIN)
                .fill("System's name", "chain")
                .press("Store");
        browser.open("new-study")
                .fill("IRM, %", "20")
                .fill("Years, at most", "1000")
                .within("The state");
        fillCurve(400, 600, 50);
        assertThat(points("The net CONE curve of the state", 1)).containsExactly("400 50", "600 50");

        browser.within("")
                .press("Add a locality")
                .within("Locality 1")
                .fill("Name", "Pier")
                .fill("Peak load, MW", "50")
                .tick("Pier");
        fillCurve(10, 90, 200);
        browser.choose("Floor", "Given").fill("Lowest LCR, %", "40");
        browser.within("").press("Start the LCR study").await("LCRs against floors");

        // It needs 110% of its 50 MW, less the tie's 30.
        assertThat(browser.table("LCRs"))
                .singleElement()
                .asString()
                .matches("Pier \\| 50.0\\d% \\| 50.\\d% \\| 40.00% \\| No.*");
        assertThat(points("Each locality's LCR", 2)).containsExactly("0 40");
    }

    /** A flat curve. After the first point's fields comes its Remove button. */
    private void fillCurve(int fromMw, int toMw, int dollars) {
        browser.fill(
                "Capacity, MW",
                "" + fromMw,
                Keys.TAB,
                "" + dollars,
                Keys.TAB,
                Keys.TAB,
                "" + toMw,
                Keys.TAB,
                "" + dollars);
    }
}
