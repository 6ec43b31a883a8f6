package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Four zones with no ties and no outages, each 200 MW short for five hours, in which the sun gives 30%. */
class AccreditationStudiesTest extends ServiceTest {
    private static final String STUDY = """
            {"system": "short", "index": "EUE_MWH", "years": 10, "candidates": [
              {"name": "Peaker", "zone": "J", "units": [{"name": "Peaker", "zone": "J", "capacityMw": 50, "eford": 0, "meanRepairHours": 0}]}]}""";

    @BeforeEach
    void storeSystem() {
        String zones = Stream.of("F", "G", "J", "K")
                .map(zone -> "{\"name\": \"%s\", \"loadMw\": [200, 200, 200, 200, 200]}".formatted(zone))
                .collect(Collectors.joining(","));
        api.put("/systems/short", """
                {"zones": [%s], "units": [], "profiles": [{"name": "Solar farm", "zone": "K", "capacityMw": 10, "outputMw": [3, 3, 3, 3, 3]}],
                 "weatherYears": [{"name": "Fair", "probability": 0.5}, {"name": "Dull", "probability": 0.5, "outputMw": {"Solar farm": [1, 1, 1, 1, 1]}}]}""".formatted(zones)).succeeded();
    }

    @Test
    void thePresetGivesEachClassInEachRegion() {
        JsonNode result = result(STUDY.replace("\"years\"", "\"preset\": \"NYISO\", \"years\""));

        Map<String, Double> factors = new HashMap<>();
        result.get("candidates")
                .forEach(it -> factors.put(
                        it.get("name").asString(), it.at("/marginalFactor/mean").doubleValue()));
        assertThat(factors).hasSize(4 * 4 + 4 + 1);
        Map.of(
                        "2-hour storage ROS",
                        0.4,
                        "4-hour storage GHI",
                        0.8,
                        "6-hour storage K",
                        1.0,
                        "solar J",
                        0.2,
                        "Peaker",
                        1.0)
                .forEach(
                        (name, factor) -> assertThat(factors.get(name)).as(name).isCloseTo(factor, within(1e-9)));
        assertThat(result.at("/candidates/0/efcMw/mean").doubleValue()).isCloseTo(40, within(0.02));
        assertThat(result.get("warnings").findValuesAsString("code")).contains("CLASS_LEFT_OUT");
    }

    @Test
    void aZoneThatIsNeverShortGivesNoCreditAndSaysSo() {
        JsonNode result = result(STUDY.replace("\"years\"", "\"adjustmentsMw\": {\"J\": 200}, \"years\""));

        assertThat(result.at("/candidates/0").propertyNames()).doesNotContain("efcMw", "elccMw", "marginalFactor");
        assertThat(result.get("warnings").findValuesAsString("code")).startsWith("NO_GAIN");
    }

    @Test
    void aCriterionAddsJustEnough() {
        JsonNode result = result(STUDY.replace("\"years\"", "\"criterion\": {}, \"years\""));

        assertThat(result.at("/adjustmentsMw/J").doubleValue()).isBetween(200.0, 200.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "zone": "J", "units" | "zone": "X", "units" | /candidates/0/zone | not a zone
            "J", "capacityMw" | "K", "capacityMw" | /candidates/0/units/0/zone | separate candidates
            "capacityMw": 50 | "capacityMw": 0 | /candidates/0 | no capacity
            "units": [ | "profiles": [{"name": "Solar farm", "zone": "J", "capacityMw": 1, "outputMw": [1]}], "units": [ | /candidates/0/profiles/0/name | a new name
            "units": [ | "profiles": [{"name": "New", "zone": "J", "capacityMw": 1, "outputMw": [1]}], "units": [ | /candidates/0/profiles/0/outputMw | Give 5
            "years": 10 | "adjustmentsMw": {"X": 1} | /adjustmentsMw/X | not a zone
            "years": 10 | "years": 1 | /years | at least two
            """)
    void aBadStudyIsRefusedAndNotQueued(String right, String wrong, String pointer, String remedy) {
        assertThat(api.post("/accreditation-studies", STUDY.replace(right, wrong))
                        .refusal(422))
                .startsWith(pointer + ":")
                .contains(remedy);
        assertThat(api.get("/studies").items()).isEmpty();
    }

    private JsonNode result(String request) {
        Answer answer = api.with("Prefer", "wait=120").post("/accreditation-studies", request);
        assertThat(answer.json().has("result")).as(answer.text()).isTrue();
        return answer.json().get("result");
    }
}
