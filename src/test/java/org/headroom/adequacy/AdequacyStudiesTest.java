package org.headroom.adequacy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AdequacyStudiesTest extends ServiceTest {
    /** Nothing in it is random. On the last day of January, in the high bin, the cable leaves City 10 MW short at 02:00. */
    private static final String CERTAIN = """
            {"firstDay": "2026-01-31", "loadBinProbabilities": [0.25, 0.75],
             "zones": [{"name": "Up", "loadMw": [0, 900, 0]}, {"name": "City", "loadMw": [0.1, 50, 100], "loadMultipliers": [1.1, 1], "emergencyMw": 40}],
             "units": [{"name": "U", "zone": "Up", "capacityMw": 1000, "eford": 0, "meanRepairHours": 0},
                       {"name": "Retired", "zone": "City", "capacityMw": 500, "eford": 1, "meanRepairHours": 1}],
             "ties": [{"name": "Cable", "from": "City", "to": "Up", "forwardMw": 0, "reverseMw": 60}]}""";

    private static final String ENDLESS = "{\"system\": \"rts\", \"years\": 10000000}";

    @BeforeEach
    void storeSystems() {
        api.put("/systems/certain", CERTAIN).succeeded();
        api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                .succeeded();
    }

    @Test
    void riskIsPlacedByZoneMonthHourBinAndTie() {
        JsonNode result = result("{\"system\": \"certain\", \"years\": 300}");

        assertThat(result.get("years").intValue()).isEqualTo(300);
        assertThat(result.get("loleDays").toString()).isEqualTo("{\"mean\":0.25,\"standardError\":0.0}");
        assertThat(result.at("/loleDailyPeakDays/mean").doubleValue())
                .as("the system peaks at 01:00")
                .isZero();
        assertThat(result.at("/eueMwh/mean").doubleValue()).isEqualTo(2.5);
        assertThat(Stream.of("zones", "months", "hours", "loadBins")
                        .map(list -> result.get(list)
                                .valueStream()
                                .filter(risk -> risk.at("/eueMwh/mean").doubleValue() > 0)
                                .map(risk -> risk.get("name").asString())
                                .collect(joining())))
                .containsExactly("City", "1", "2", "1");
        assertThat(result.at("/ties/0/reverseHours/mean").doubleValue()).isEqualTo(0.25);
        assertThat(result.at("/ties/0/forwardHours/mean").doubleValue()).isZero();
    }

    @Test
    void capacityEqualToLoadIsNotShort() {
        assertThat(result("{\"system\": \"certain\", \"years\": 2, \"adjustmentsMw\": {\"City\": 10}}")
                        .at("/lolhHours/mean")
                        .doubleValue())
                .isZero();
        assertThat(result("{\"system\": \"certain\", \"years\": 2, \"adjustmentsMw\": {\"City\": 9.999}}")
                        .at("/lolhHours/mean")
                        .doubleValue())
                .isEqualTo(0.25);
    }

    @Test
    void takingMoreThanIsInstalledIsWarnedOf() {
        assertThat(result("{\"system\": \"certain\", \"years\": 2, \"adjustmentsMw\": {\"City\": -501}}")
                        .get("warnings")
                        .findValuesAsString("code"))
                .contains("PART_YEAR", "NEGATIVE_CAPACITY");
    }

    @Test
    void itRunsToARelativeErrorAndTheSeedDecidesTheResult() {
        String request = "{\"system\": \"rts\", \"relativeError\": 0.02, \"seed\": 7}";

        JsonNode result = result(request);

        assertThat(result.at("/loleDailyPeakDays/standardError").doubleValue()
                        / result.at("/loleDailyPeakDays/mean").doubleValue())
                .isBetween(0.018, 0.02);
        assertThat(result(request)).isEqualTo(result);
        assertThat(result(request.replace('7', '8'))).isNotEqualTo(result);
    }

    @Test
    void anErrorThatCannotBeReachedEndsAtTheLimitWithWarnings() {
        JsonNode result = result(
                "{\"system\": \"rts\", \"relativeError\": 0.01, \"years\": 2000, \"adjustmentsMw\": {\"RTS\": 2850}}");

        assertThat(result.get("years").intValue()).isEqualTo(2000);
        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactly("FEW_LOSSES", "ERROR_NOT_REACHED");
    }

    @Test
    void aStudyReportsProgressLetsOthersPassAndCanBeCancelled() {
        Answer queued = api.post("/adequacy-studies", ENDLESS);
        String route = "/studies/" + queued.json().get("id").asString();
        assertThat(queued.status()).isEqualTo(202);
        assertThat(queued.headers("Location")).containsExactly("/api/v1" + route);

        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> api.get(route).json().get("progress").doubleValue() > 0);
        assertThat(result("{\"system\": \"certain\", \"years\": 2}").has("loleDays"))
                .isTrue();
        assertThat(api.get("/studies?status=RUNNING&kind=ADEQUACY").items()).hasSize(1);

        assertThat(api.post(route + "/cancel", "").json().get("status").asString())
                .isEqualTo("CANCELLED");
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        assertThat(api.get(route).json().has("result")).isFalse();
        assertThat(api.get("/studies").texts("status")).containsExactly("CANCELLED", "SUCCEEDED");
    }

    @Test
    void aWaitThatRunsOutIsA202AndAFinishedStudyCannotBeCancelled() {
        assertThat(api.with("Prefer", "respond-async, wait=1")
                        .post("/adequacy-studies", ENDLESS)
                        .status())
                .isEqualTo(202);

        String id = api.with("Prefer", "wait=60")
                .post("/adequacy-studies", "{\"system\": \"certain\"}")
                .json()
                .get("id")
                .asString();

        assertThat(api.post("/studies/" + id + "/cancel", "").refusal(409)).contains("SUCCEEDED");
    }

    @Test
    void aStudyKeepsTheVersionThatItWasAskedOf() {
        Api keyed = api.with("Idempotency-Key", "once").with("Prefer", "wait=60");
        JsonNode study =
                keyed.post("/adequacy-studies", "{\"system\": \"certain\"}").json();
        api.put("/systems/certain", CERTAIN.replace("1000", "999")).succeeded();

        assertThat(keyed.post("/adequacy-studies", "{\"system\": \"certain\"}").json())
                .isEqualTo(study);
        assertThat(study.get("request").toString())
                .isEqualTo("{\"system\":\"certain\",\"systemVersion\":1,\"seed\":1,\"years\":10000}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"system": "none"}                                | /system
            {"system": "rts", "years": 1}                     | /years
            {"system": "rts", "years": 10000001}              | /years
            {"system": "rts", "relativeError": 1}             | /relativeError
            {"system": "rts", "adjustmentsMw": {"J": 1}}      | /adjustmentsMw/J
            {"system": "rts", "adjustmentsMw": {"RTS": NaN}}  | /adjustmentsMw/RTS
            {"system": "rts", "adjustmentsMw": {"RTS": null}} | /adjustmentsMw/RTS
            """)
    void aWrongRequestIsRefusedBeforeItIsQueued(String request, String pointer) {
        assertThat(api.post("/adequacy-studies", request).refusal(422)).startsWith(pointer + ":");
        assertThat(rowsIn("study") + rowsIn("scheduled_tasks")).isZero();
    }

    @Test
    void newYorkAsFound() throws IOException {
        api.put("/systems/ny", Files.readString(ReferenceData.file("new-york-2018/system.json")))
                .succeeded();

        JsonNode lole = result("{\"system\": \"ny\", \"years\": 200000}").get("loleDailyPeakDays");

        // The reference is itself good to about 2%.
        double error = Math.hypot(lole.get("standardError").doubleValue(), 0.02 * 0.0054);
        assertThat(lole.get("mean").doubleValue()).isCloseTo(0.0054, within(2 * error));
        assertThat(error).isLessThan(0.0002);
    }

    private JsonNode result(String request) {
        Answer answer = api.with("Prefer", "wait=120").post("/adequacy-studies", request);
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        return answer.json().required("result");
    }
}
