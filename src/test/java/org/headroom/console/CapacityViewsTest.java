package org.headroom.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headroom.capacity.LcrStudiesTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On {@link LcrStudiesTest}'s chain, whose answers need only arithmetic. */
class CapacityViewsTest extends ConsoleTest {
    @BeforeEach
    void storeSystem() {
        api.put("/systems/chain", LcrStudiesTest.CHAIN).succeeded();
    }

    private String study() {
        return api.with("Prefer", "wait=60")
                .post("/lcr-studies", LcrStudiesTest.STUDY)
                .json()
                .get("id")
                .asString();
    }

    @Test
    void aStudyIsStartedFromAnEarlierOneAndShownWhenItEnds() {
        study();

        browser.open("new-study")
                .fill("IRM, %", "30")
                .press("Start the LCR study")
                .await("LCRs against floors");

        assertThat(browser.table("LCRs")).element(1).asString().startsWith("Metro | 60.00% | 60.0% | 60.00% | Yes");
        assertThat(points("Each locality's LCR", 2))
                .as("only Metro has a floor")
                .containsExactly("1 60");
        // 130% of 450 MW, less the 125 in the South, at $50.
        assertThat(browser.table("Cost by area")).last().isEqualTo("NYCA | 585 | 460 | 50.00 | 23.0");
    }

    @Test
    void aStudyThatIgnoredItsFloorsSaysSo() {
        study();

        browser.open("new-study")
                .choose("Floors", "Ignore")
                .press("Start the LCR study")
                .await("LCRs, with floors ignored");

        // Metro's floor is 60%, and it needs 85 of its 150 MW.
        assertThat(browser.table("LCRs")).element(1).asString().matches("Metro \\| 56.6\\d% .* Ignored.*");
        assertThat(browser.text()).contains("may lie under them");
    }

    @Test
    void whatWasTypedOutlastsTheEndOfAnotherStudy() {
        browser.open("study?id=" + study()).choose("Scenarios", "My own").fill("Scenarios, as JSON", "[half");

        browser.press("Simulate the risk").await("Risk by month");

        assertThat(browser.script("return document.getElementById('own').value"))
                .isEqualTo("[half");
    }

    @Test
    void aRefusedStudySaysWhichFieldIsWrong() {
        study();

        assertThat(browser.open("new-study")
                        .fill("IRM, %", "1800")
                        .press("Start the LCR study")
                        .text())
                .contains("/irm: irm is 18");
    }

    @Test
    void riskAndSensitivitiesJoinTheirStudysPageAndNoOthers() throws IOException {
        String other = api.with("Prefer", "wait=60")
                .post("/lcr-studies", LcrStudiesTest.STUDY.replace("\"irm\": 0.2", "\"irm\": 0.3"))
                .json()
                .get("id")
                .asString();
        String page = "study?id=" + study();

        browser.open(page).press("Simulate the risk").await("Risk by month");
        browser.choose("Scenarios", "My own")
                .fill("Scenarios, as JSON", "[{\"name\": \"=Wider, \\\"so\\\"\", \"tieChangesMw\": {\"CP\": 10}}]")
                .press("Run the scenarios")
                .await("How far each LCR ranged");
        String link = browser.view();
        browser.open(page);

        assertThat(points("Risk by month", 1)).startsWith("0 0.05", "1 0");
        assertThat(points("Risk by hour", 1)).startsWith("0 0.05", "1 0");
        // The pier needs 10 MW less of its 50, which saves $50 a kW.
        assertThat(browser.table("Sensitivities"))
                .last()
                .asString()
                .matches("=Wider, \"so\" .* 30.0\\d% \\| −(20.0|19.9)\\d \\| −0.5");
        assertThat(browser.download("Sensitivities", folder)).contains("\r\n\"'=Wider, \"\"so\"\"\",0.5");
        browser.screenshot("lcr-study");
        assertThat(browser.open(link.replace(page, "study?id=" + other)).text())
                .contains("Simulate the risk")
                .doesNotContain("Wider");
    }

    @Test
    void aStudysProgressIsFollowedAndItCanBeCancelled() throws IOException {
        api.put("/systems/synthetic", Files.readString(Path.of("examples/synthetic-system.json")))
                .succeeded();

        browser.open("new-study")
                .fill("Years", "10000000")
                .press("Start the simulation")
                .await("Running");
        jdbc.sql("update study set progress = 0.42").update();
        browser.await("42%").press("Cancel the study").await("The study was cancelled.");

        assertThat(api.get("/studies").texts("status")).containsExactly("CANCELLED");
    }
}
