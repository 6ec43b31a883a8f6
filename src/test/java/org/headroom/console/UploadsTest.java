package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headroom.capacity.LcrStudiesTest;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.Test;

class UploadsTest extends ConsoleTest {
    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void aFileDroppedOnAnyViewIsStoredOnlyWhenAsked() throws IOException {
        browser.open("what-if").drop(file("tomorrow.csv", Given.FORECASTS + Given.load(Given.HOUR, 1_000)));
        assertThat(rowsIn("forecast")).isZero();

        browser.press("Store").await("Days stored");

        assertThat(browser.text()).contains("11 added").doesNotContain("The database is empty");
        assertThat(browser.table("Days stored")).containsExactly("Forecasts | 2026-07-15 | 2026-07-15");
        api.post("/forecasts", Given.FORECASTS + Given.load("2026-08-01T00:00Z", 1))
                .succeeded();
        assertThat(browser.press("Show").view()).contains("day=2026-07-15");
    }

    @Test
    void errorsComeByRowAndNothingIsStored() throws IOException {
        Path bad = file(
                "bad.csv",
                Given.FORECASTS + Given.HOUR + ",A,NET_LOAD,1,\n" + Given.HOUR + ",Q,NET_LOAD,1,\n" + Given.HOUR
                        + ",B,NET_LOAD,12 MW,\n");

        browser.open("data").drop(bad).press("Store");

        assertThat(browser.table("Errors"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("3 | zone | 'Q' is not a known zone"),
                        row -> assertThat(row).startsWith("4 | forecastMw | '12 MW' is not a number"));
        assertThat(rowsIn("forecast")).isZero();
        Files.delete(bad);
        assertThat(browser.press("Store").text()).contains("choose it again");
    }

    @Test
    void anAmbiguousDateIsSettledOnThePage() throws IOException {
        browser.open("data")
                .drop(file("history.csv", Given.HISTORY + "01/02/2026 10:00,NET_LOAD,100,,,101,\n"))
                .press("Store");
        assertThat(browser.text()).contains("is ambiguous");

        browser.press("If a file's dates, numbers or times are ambiguous")
                .choose("Date order (dateOrder)", "Day first")
                .press("Store");

        assertThat(browser.text()).contains("Assumed New York time");
        assertThat(api.get("/holdings").texts("firstDay")).containsExactly("2026-02-01");
    }

    @Test
    void aSystemIsStoredUnderTheNameGiven() throws IOException {
        browser.open("data")
                .drop(file("system.json", LcrStudiesTest.CHAIN))
                .fill("System's name", "chain")
                .press("Store");

        assertThat(browser.text())
                .contains("chain, version 1: 4 zones and 4 units, with 650 MW installed against a peak of 450");
    }
}
