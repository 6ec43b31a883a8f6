package org.headroom.nyiso;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.headroom.grid.Zone;
import org.headroom.nyiso.replay.ReplayAssumptions;
import org.headroom.testing.Answer;
import org.headroom.testing.Days;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Replays of two synthetic days. Base gives up to 400 MW at $20 and spin at $3. Peaker gives 40 to 100 MW at $60, or 10-minute reserve at $2. */
class ReplayStudiesTest extends ServiceTest {
    private static final List<String> DAYS = List.of("2026-07-15", "2026-07-16");
    private static final String REQUEST = """
            {"from": "2026-07-15", "to": "2026-07-16", "relativeGap": 0, "constantPrices": {"ENERGY": 30},
             "assumptions": {"netImportsMw": 50, "loadFactor": 1, "minUpHours": 3, "regulationMw": [0], "responseRateShare": 0.01,
                             "reserveTargetsMw": {"SPIN": 20, "TEN": 20, "THIRTY": 20}}}""";

    @BeforeEach
    void postOffersAndLoad() {
        for (String day : DAYS) {
            api.post(
                            "/offers",
                            Days.OFFERS
                                    + Days.offers(day, hour -> "Base,,100,400,1500,400,20,3,")
                                    + Days.offers(day, hour -> "Peaker,,40,100,2800,100,60,,2"))
                    .succeeded();
            api.post("/forecasts", Days.forecast(day, hour -> day.equals(DAYS.get(0)) && hour == 23 ? 500 : 300))
                    .succeeded();
        }
    }

    private JsonNode replay(String request) {
        JsonNode study =
                api.with("Prefer", "wait=120").post("/replay-studies", request).json();
        assertThat(study.get("status").asString())
                .as(study.path("error").toString())
                .isEqualTo("SUCCEEDED");
        return study;
    }

    private Answer hours(JsonNode study, String product) {
        return api.get("/replay-studies/" + study.get("id").asString() + "/hours?product=" + product);
    }

    /** J is at the price, and the other zones at $10. */
    private void postLbmps(String day, double cityPrice) {
        api.post(
                        "/imports/nyiso",
                        LbmpFilesTest.HEADER
                                + Days.rows(
                                        day,
                                        (hour, start) -> Zone.ALL.stream()
                                                .map(zone -> "%s,%s,1,%s,0,0\n"
                                                        .formatted(start, zone, zone == Zone.J ? cityPrice : 10))
                                                .collect(joining())))
                .succeeded();
    }

    @Test
    void eachDayStartsFromTheLastAndNeedsNoPostedPrices() {
        JsonNode study = replay(REQUEST);

        JsonNode result = study.get("result");
        assertThat(result.has("scores")).isFalse();
        assertThat(result.get("assumptions").propertyNames())
                .hasSameSizeAs(ReplayAssumptions.class.getRecordComponents());
        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactly("INITIAL_STATE_ASSUMED", "NET_IMPORTS_ASSUMED");
        // It starts for the first day's last hour, and has two of its three hours left.
        assertThat(api.get("/clearings/" + result.at("/clearings/1").asString()
                                + "/schedules?resource=Peaker&product=ENERGY")
                        .numbers("scheduledMw"))
                .containsExactly(40.0, 40.0);
        assertThat(hours(study, "ENERGY").numbers("clearedPrice").subList(22, 25))
                .containsExactly(20.0, 60.0, 20.0);
        // At the peak Base gives up $40 on energy to hold spin.
        assertThat(hours(study, "SPIN").numbers("clearedPrice").subList(22, 25)).containsExactly(3.0, 43.0, 3.0);
    }

    @Test
    void postedPricesAreScoredAndNeverChangeTheClearing() {
        List<Double> withoutPrices = hours(replay(REQUEST), "ENERGY").numbers("clearedPrice");
        postLbmps(DAYS.get(0), 25);
        postLbmps(DAYS.get(1), 40);

        JsonNode study = replay(REQUEST);

        assertThat(hours(study, "ENERGY").numbers("clearedPrice")).isEqualTo(withoutPrices);
        // Weighted by load, 23 hours are posted at $20, the peak at $22, and the second day at $30.
        JsonNode score = study.at("/result/scores/0");
        Map<String, Double> expected = Map.of(
                "hours", 48.0,
                "meanClearedPrice", (47 * 20 + 60) / 48.0,
                "meanPostedPrice", (23 * 20 + 22 + 24 * 30) / 48.0,
                "meanAbsoluteError", (38 + 24 * 10) / 48.0,
                "correlation", -0.089335,
                "constantError", (23 * 10 + 8) / 48.0,
                "previousDayHours", 24.0,
                "previousDayError", (23 * 10 + 8) / 24.0);
        expected.forEach((field, value) ->
                assertThat(score.get(field).doubleValue()).as(field).isCloseTo(value, within(1e-6)));
        assertThat(study.at("/result/scores")).hasSize(1);
    }

    @Test
    void theTableOfResourcesWinsOverAnAssumption() {
        api.post("/resources", "name,responseRateMwPerMin\nBase,1").succeeded();

        // Ten minutes at that rate are half the target, and nothing else offers spin.
        assertThat(hours(replay(REQUEST), "SPIN").numbers("clearedPrice")).allMatch(price -> price >= 775);
    }

    @Test
    void missingDaysAreNamedByTheirHours() {
        JsonNode problem =
                api.post("/replay-studies", REQUEST.replace("07-16", "07-17")).problem(422);

        assertThat(problem.get("errors").findValuesAsString("detail"))
                .hasSize(2)
                .allMatch(detail -> detail.contains(
                        "the 24 hours beginning 2026-07-17T00:00:00-04:00 to 2026-07-17T23:00:00-04:00"));
        assertThat(api.post("/replay-studies", REQUEST.replace("07-16", "08-15"))
                        .refusal(422))
                .startsWith("/to: A replay may have 31 days");
        api.get("/replay-studies/" + UUID.randomUUID() + "/hours").problem(404);
    }
}
