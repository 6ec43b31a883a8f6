package org.headroom.capacity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Answer;
import org.headroom.testing.Json;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Sensitivity studies, on {@link LcrStudiesTest}'s chain, whose localities need 125, 85 and 25 MW. */
class SensitivityStudiesTest extends ServiceTest {
    private static final String SCENARIOS = """
            [{"name": "Wider", "tieChangesMw": {"CP": 10}}, {"name": "Lower floor", "floors": {"Metro": 0.58}},
             {"name": "Costlier", "netConeChanges": {"Pier": 100, "NYCA": -10}}, {"name": "Built", "capacityChangesMw": {"Pier": 20, "City": -20}}]""";

    @BeforeEach
    void storeSystem() {
        api.put("/systems/chain", LcrStudiesTest.CHAIN).succeeded();
    }

    private static String request(String fields) {
        return "{\"base\": %s, \"scenarios\": %s%s}".formatted(LcrStudiesTest.STUDY, SCENARIOS, fields);
    }

    private JsonNode await(String route) {
        return api.with("Prefer", "wait=120").get(route).json();
    }

    @Test
    void runsEachScenarioUnderEachMethodAsAStudyOfItsOwn() {
        String route = "/studies/"
                + api.post("/sensitivity-studies", request("")).json().get("id").asString();

        JsonNode study = await(route);

        List<JsonNode> runs = study.at("/result/runs").valueStream().toList();
        assertThat(runs).hasSize(20);
        // The base; the pier needs 10 MW less; the metro falls to 87 MW;
        // 25 MW at $100 more and 415 at $10 less; nothing.
        assertThat(runs.stream()
                        .limit(5)
                        .mapToDouble(run -> run.get("costMillions").doubleValue())
                        .toArray())
                .containsExactly(new double[] {39, 38.5, 38.85, 39 + 2.5 - 4.15, 39}, within(0.01));
        assertThat(runs.get(5).at("/lcrs/Metro").doubleValue())
                .as("without floors")
                .isCloseTo(85 / 150.0, within(0.001));
        assertThat(study.at("/result/ranges")
                        .valueStream()
                        .limit(6)
                        .mapToDouble(range -> range.get("rangeMw").doubleValue())
                        .toArray())
                .containsExactly(new double[] {0, 3, 10, 0, 0, 0}, within(0.1));
        assertThat(api.get("/studies").texts("kind")).containsExactly("SENSITIVITY");
        assertThat(api.get("/studies?partOf=" + study.get("id").asString()).texts("id"))
                .isEqualTo(runs.stream().map(run -> run.get("study").asString()).toList());

        String season = "{\"referencePrice\": 10, \"maxPrice\": 20, \"deratingFactor\": 0}";
        String areas = Stream.of("NYCA,,450", "South,NYCA,250", "Metro,South,150", "Pier,Metro,50")
                .map(area -> area.split(",", 3))
                .map(area ->
                        "{\"name\": \"%s\", %s\"peakLoadMw\": %s, \"zeroCrossing\": 1.2, \"levelOfExcessMw\": 0, \"summer\": %s, \"winter\": %4$s}"
                                .formatted(
                                        area[0],
                                        area[1].isEmpty() ? "" : "\"parent\": \"" + area[1] + "\", ",
                                        area[2],
                                        season))
                .collect(joining(","));
        Answer impact = api.post(
                "/consumer-impacts",
                "{\"areas\": [%s], \"before\": {\"study\": %s}, \"after\": {\"study\": %s}}"
                        .formatted(areas, runs.get(0).get("study"), runs.get(1).get("study")));
        assertThat(impact.numbers("capacityCostChangeMillions").get(3))
                .as("10 MW less on the pier, for a summer")
                .isCloseTo(-0.6, within(0.01));
        assertThat(impact.warnings()).isEmpty();
    }

    @Test
    void oneRunThatIsLostDoesNotLoseTheRest() {
        // Two long studies hold both workers, so that the parts wait while one is made to fail and another cancelled.
        List<String> blockers = Stream.generate(
                        () -> api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0))))
                .limit(2)
                .map(stored -> api.post("/adequacy-studies", "{\"system\": \"rts\", \"years\": 10000000}")
                        .json()
                        .get("id")
                        .asString())
                .toList();
        String id = api.post("/sensitivity-studies", request(", \"methods\": [\"OPTIMIZED\"], \"useFloors\": [true]"))
                .json()
                .get("id")
                .asString();
        List<String> parts = api.get("/studies?partOf=" + id).texts("id");
        jdbc.sql("update study set request = replace(request, '\"CP\"', '\"Gone\"') where id = ?::uuid")
                .param(parts.get(1))
                .update();
        Stream.concat(Stream.of(parts.get(2)), blockers.stream())
                .forEach(study -> api.post("/studies/" + study + "/cancel", "").succeeded());

        JsonNode result = await("/studies/" + id).get("result");

        assertThat(result.get("runs").valueStream().map(run -> run.has("lcrs")))
                .containsExactly(true, false, false, true, true);
        assertThat(result.at("/runs/1/error").asString()).contains("'Gone' is not known");
        assertThat(result.get("warnings").findValuesAsString("code")).contains("NO_RESULT");
    }

    @Test
    void cancellingTheWholeCancelsItsParts() {
        String id = api.post("/sensitivity-studies", request("").replace("1000", "5000000"))
                .json()
                .get("id")
                .asString();

        api.post("/studies/" + id + "/cancel", "").succeeded();

        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        assertThat(api.get("/studies?partOf=" + id).texts("status")).hasSize(20).containsOnly("CANCELLED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "CP": 10               | "PC": 10                            | /scenarios/0/tieChangesMw/PC
            "CP": 10               | "CP": -31                           | /scenarios/0/tieChangesMw/CP
            "floors"               | "importLimitChangesMw"              | /scenarios/1/importLimitChangesMw/Metro
            "NYCA": -10            | "NYCA": -51                         | /scenarios/2/netConeChanges/NYCA
            "City": -20            | "City": -101                        | /scenarios/3/capacityChangesMw/City
            "Built"                | "Wider"                             | /scenarios/3/name
            "scenarios"            | "preset": "NYISO", "scenarios"      | /preset
            "system": "chain"      | "system": "none"                    | /base/system
            """)
    void aBadScenarioIsRefusedAndNothingQueued(String given, String instead, String pointer) {
        assertThat(api.post("/sensitivity-studies", request("").replace(given, instead))
                        .refusal(422))
                .startsWith(pointer + ":");
        assertThat(rowsIn("study")).isZero();
    }

    @Test
    void aScenarioCanAddAPartToTheSystem() {
        String relief =
                "{\"name\": \"Relief\", \"systemChanges\": {\"emergencySteps\": [{\"step\": 1, \"name\": \"Appeals\", \"zone\": \"Pier\", \"capacityMw\": 10}]}}";
        String request = "{\"base\": %s, \"scenarios\": [%s]}".formatted(LcrStudiesTest.STUDY, relief);

        JsonNode runs = await("/studies/"
                        + api.post("/sensitivity-studies", request)
                                .json()
                                .get("id")
                                .asString())
                .at("/result/runs");

        assertThat(50
                        * (runs.at("/0/lcrs/Pier").doubleValue()
                                - runs.at("/1/lcrs/Pier").doubleValue()))
                .isCloseTo(10, within(0.2));
        assertThat(api.post("/sensitivity-studies", request.replace("\"zone\": \"Pier\"", "\"zone\": \"Quay\""))
                        .refusal(422))
                .contains("systemChanges/emergencySteps/0/zone");
    }
}
