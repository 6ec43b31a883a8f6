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
        browser.open("study?id=" + study()).choose("Scenarios", "My own").fill("Name", "Half typed");

        browser.press("Simulate the risk").await("Risk by month");

        assertThat(browser.script("return document.querySelector('[data-at=\"/scenarios/0/name\"]').value"))
                .isEqualTo("Half typed");
    }

    @Test
    void aRefusedStudySaysWhichFieldIsWrong() {
        study();

        browser.open("new-study")
                .within("Locality 2")
                .fill("Peak load, MW", "-150")
                .within("")
                .press("Start the LCR study");

        assertThat(browser.focus()).isEqualTo("Peak load, MW");
        assertThat(browser.within("Locality 2").faultAt("Peak load, MW")).contains("-150");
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
                .fill("Name", "=Wider, \"so\"")
                .press("Change in forward tie limits, MW")
                .fill("CP", "10")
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

    @Test
    void theDiagramShowsWhereTheRiskIsAndWhichTieBinds() {
        // At 130% the pier needs 65 MW, and has 30 of its own and 30 by the tie.
        api.put("/systems/chain", LcrStudiesTest.CHAIN.replace("\"capacityMw\": 50", "\"capacityMw\": 30"))
                .succeeded();

        browser.open("systems").press("Simulate the risk").await("Risk by month");

        assertThat(browser.texts("return [...document.querySelectorAll('.diagram .figure')].map(it => it.textContent)"))
                .containsExactly("0.05 days", "0.05 h");
        assertThat(browser.table("Zones")).last().isEqualTo("Pier | 30 | 0.0500 | 0.250");
        assertThat(browser.table("Ties")).last().isEqualTo("CP | City | Pier | 30 | 30 | 0.0500 | 0");
    }

    @Test
    void anAuctionIsEditedAndALinkKeepsIt() {
        // Half way from the requirement to the zero crossing, the price is half the reference price of $18.
        browser.open("auction")
                .within("Area 3")
                .fill("Supply, MW", "9810")
                .within("")
                .press("Clear the auction");

        browser.open(browser.view());

        assertThat(points("The demand curve of J", 2)).containsExactly("9810 9");
        assertThat(points("The demand curve of J", 1)).contains("8190 27", "10620 0");
    }

    @Test
    void aCaseIsUploadedAndItsImportLimitExplained() throws IOException {
        upload("case.raw", Files.readString(Path.of("examples/synthetic-case.raw")))
                .fill("Case's name", "small")
                .press("Store")
                .press("Show");

        browser.fill("Areas", "2")
                .press("Add a neighbour")
                .within("Neighbour 1")
                .fill("Name", "East")
                .fill("Areas", "3");
        browser.within("").press("Start the study").await("What set the limit");

        assertThat(browser.text()).contains("600 MW", "reaches its rating of 500 MW");
    }

    @Test
    void aCandidateThatNeverFailsIsWhollyAccredited() {
        api.put("/systems/chain", LcrStudiesTest.CHAIN.replace("\"capacityMw\": 50", "\"capacityMw\": 30"))
                .succeeded();
        browser.open("accreditation")
                .choose("NYISO's classes", "None")
                .choose("Risk is measured by", "Unserved energy")
                .fill("Years", "100");

        browser.press("Add a candidate")
                .fill("Name", "Firm")
                .fill("Zone", "Pier")
                .fill("Capacity, MW", "2")
                .press("Start the study");

        assertThat(browser.await("Capacity credit").table("Accreditation"))
                .singleElement()
                .asString()
                .startsWith("Firm | Pier | 2 | 100.0% | 0.0% | 2.0");
    }
}
