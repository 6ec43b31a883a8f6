package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.market.Cleared.mw;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.headroom.market.clearing.MarketCase;
import org.headroom.testing.Json;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Day-ahead commitment over HTTP. */
class CommitmentStudiesTest extends ClearingServiceTest {
    private static final String EVENING = CommitmentTest.EVENING;

    private JsonNode study(String request) {
        return api.with("Prefer", "wait=120")
                .post("/commitment-studies", request)
                .json();
    }

    private static List<Boolean> online(JsonNode study, int unit) {
        return study.requiredAt("/result/units/" + unit + "/online")
                .valueStream()
                .map(JsonNode::booleanValue)
                .toList();
    }

    @Test
    void theResultHasItsCostsAndAStoredClearingThatCanBeRepeated() {
        JsonNode study = study(MarketSheet.commitment(EVENING));

        JsonNode result = study.get("result");
        assertThat(online(study, 1)).containsExactly(false, true, true);
        assertThat(result.get("gap").doubleValue()).isZero();
        // Base 4,500 + 490 MWh at $20; the peaker 900 + 5,600 + 20 MWh at $60 + 50 MW at $3.
        assertThat(result.get("costDollars").doubleValue()).isEqualTo(14_300 + 7_850);
        assertThat(result.at("/units/1/offeredDollars").doubleValue()).isEqualTo(7_850);
        assertThat(result.at("/units/1/revenueDollars").doubleValue()).isEqualTo(50 * 3 + 60 * 60 + 40 * 20);
        assertThat(result.at("/units/1/unrecoveredDollars").doubleValue()).isEqualTo(3_300);
        assertThat(result.at("/units/0/unrecoveredDollars").doubleValue()).isZero();

        String clearing = "/clearings/" + result.get("clearing").asString();
        assertThat(api.get(clearing + "/prices?zone=A&product=ENERGY").numbers("price"))
                .as("not zero once committed")
                .isEqualTo(mw(20, 60, 20));
        assertThat(api.get(clearing + "/schedules?resource=Peaker").texts("product"))
                .as("offline, it sells reserve")
                .containsExactly("TEN", "ENERGY", "ENERGY");
        assertThat(api.post("/clearings", api.get(clearing + "/request").text())
                        .json()
                        .get("intervals"))
                .isEqualTo(api.get(clearing).json().get("intervals"));
    }

    @Test
    void realTimeCanStartFromTheCommitment() {
        String dayAhead =
                study(MarketSheet.commitment(EVENING)).at("/result/clearing").asString();
        String realTime = """
                Base A min=100 max=300 energy=300@20
                Peaker A min=40 max=100 energy=100@60
                commitment-from %s
                at 2026-07-15T16:55:00-04:00
                load A=250
                interval 2026-07-15T17:00:00-04:00 5
                load A=250
                interval 2026-07-15T17:05:00-04:00 5
                load A=250
                change Peaker offline
                """.formatted(dayAhead);

        assertThat(intervals(MarketSheet.realTime(realTime)).stream()
                        .map(interval -> interval.schedule("Peaker").get(0)))
                .isEqualTo(mw(0, 40, 0));
        assertThat(api.post("/clearings", MarketSheet.realTime(realTime.replace("16:55", "15:55")))
                        .refusal(422))
                .contains("/intervals/0/start", "no interval at this time");
    }

    @Test
    void theTimeLimitEndsASearchWithItsBestCommitment() {
        JsonNode study = study(hard(4));

        assertThat(study.at("/result/gap").doubleValue()).isStrictlyBetween(0.0, 0.05);
        assertThat(study.at("/result/warnings").findValuesAsString("code")).contains("GAP_NOT_REACHED");
        assertThat(rowsIn("clearing")).isOne();
    }

    @Test
    void aCancelledSearchStopsAndStoresNothing() {
        String route = "/studies/"
                + api.post("/commitment-studies", hard(600)).json().get("id").asString();
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> api.get(route).json().get("progress").doubleValue() >= 0.005);

        api.post(route + "/cancel", "").succeeded();

        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        assertThat(rowsIn("clearing")).isZero();
    }

    /** Quick to round, and slow to prove. */
    private static String hard(double seconds) {
        SyntheticFleet fleet = SyntheticFleet.of(30, Market.DAY_AHEAD, 24, 1);
        MarketCase market = fleet.market();
        return Json.MAPPER.writeValueAsString(Map.of(
                "resources",
                market.resources(),
                "units",
                fleet.units(),
                "interfaces",
                market.interfaces(),
                "intervals",
                market.intervals(),
                "relativeGap",
                0.0,
                "timeLimitSeconds",
                seconds));
    }

    @Test
    void whatCannotBeCommittedIsRefusedBeforeItIsQueued() {
        assertThat(api.post(
                                "/commitment-studies",
                                MarketSheet.commitment(EVENING.replace("commit Peaker", "commit Peker")))
                        .refusal(422))
                .startsWith("/units/1/name");
        assertThat(rowsIn("study")).isZero();
    }
}
