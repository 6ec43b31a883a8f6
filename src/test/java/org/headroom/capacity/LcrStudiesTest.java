package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.headroom.testing.Answer;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * A chain of zones whose units never fail, so the answers need only arithmetic. The criterion allows the loss of the top bin
 * alone, so each locality needs 110% of its load less its import limit: 125, 85 and 25 MW.
 */
public class LcrStudiesTest extends ServiceTest {
    public static final String CHAIN = """
            {"loadBinProbabilities": [0.8, 0.15, 0.05],
             "zones": [{"name": "Up", "loadMw": [200], BINS}, {"name": "Valley", "loadMw": [100], BINS},
                       {"name": "City", "loadMw": [100], BINS}, {"name": "Pier", "loadMw": [50], BINS}],
             "units": [{"name": "U", "zone": "Up", "capacityMw": 400, SURE}, {"name": "V", "zone": "Valley", "capacityMw": 100, SURE},
                       {"name": "C", "zone": "City", "capacityMw": 100, SURE}, {"name": "P", "zone": "Pier", "capacityMw": 50, SURE}],
             "ties": [{"name": "UV", "from": "Up", "to": "Valley", "forwardMw": 150, "reverseMw": 150},
                      {"name": "VC", "from": "Valley", "to": "City", "forwardMw": 80, "reverseMw": 80},
                      {"name": "CP", "from": "City", "to": "Pier", "forwardMw": 30, "reverseMw": 30}]}""".replace("BINS", "\"loadMultipliers\": [1, 1.1, 1.3]")
            .replace("SURE", "\"eford\": 0, \"meanRepairHours\": 0");
    public static final String STUDY = """
            {"system": "chain", "years": 1000, "irm": 0.2, "peakLoadMw": 450, "netCone": [{"mw": 1, "dollarsPerKwYear": 50}],
             "localities": [
               {"name": "South", "zones": ["Valley", "City", "Pier"], "peakLoadMw": 250, "netCone": [{"mw": 1, "dollarsPerKwYear": 100}]},
               {"name": "Metro", "zones": ["City", "Pier"], "peakLoadMw": 150, "floor": 0.6, "netCone": [{"mw": 1, "dollarsPerKwYear": 150}]},
               {"name": "Pier", "zones": ["Pier"], "peakLoadMw": 50, "netCone": [{"mw": 1, "dollarsPerKwYear": 200}]}]}""";

    @BeforeEach
    void storeSystem() {
        api.put("/systems/chain", CHAIN).succeeded();
    }

    @Test
    void localitiesNestAndABindingFloorHasItsCost() {
        JsonNode result = result(STUDY);

        assertRequirements(result, 0.05, 125, 90, 25);
        // (415 x 50 + 35 x 100 + 65 x 150 + 25 x 200) / 1000
        assertThat(result.get("costMillions").doubleValue()).isCloseTo(39, withinPercentage(0.02));
        assertThat(result.findValuesAsString("atFloor")).containsExactly("false", "true", "false");
        assertThat(result.at("/localities/1/floorCostMillions").doubleValue())
                .isCloseTo(5 * (150 - 100) / 1e3, within(0.005));
        assertThat(result.at("/localities/2/costMillionsPerMw").doubleValue()).isEqualTo(0.05);
        assertThat(result.at("/localities/2/lolePerMw").doubleValue()).isNegative();
        assertThat(result.at("/rounded/lcrs").toString()).isEqualTo("{\"South\":0.5,\"Metro\":0.6,\"Pier\":0.5}");
        assertThat(result.at("/otherSeeds/0/reliability/mean").doubleValue()).isCloseTo(0.05, within(1e-12));
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("PART_YEAR");
    }

    @Test
    void withoutFloorsItsAdjustmentsRepeatItsLoleInAnAdequacyStudy() {
        JsonNode result = result(with("\"useFloors\": false"));
        Answer check = api.with("Prefer", "wait=60")
                .post(
                        "/adequacy-studies",
                        "{\"system\": \"chain\", \"years\": 10, \"adjustmentsMw\": %s}"
                                .formatted(result.get("adjustmentsMw")));

        assertRequirements(result, 0.05, 125, 85, 25);
        assertThat(check.json().at("/result/loleDays/mean").doubleValue()).isCloseTo(0.05, within(1e-12));
    }

    /** The state needs 110% of its 450 MW, wherever the search starts. */
    @ParameterizedTest
    @ValueSource(strings = {"0.2", "0"})
    void theMarginCanBeChosenToo(String start) {
        JsonNode result = result(with("\"optimizeIrm\": true").replace("\"irm\": 0.2", "\"irm\": " + start));

        assertRequirements(result, 0.1, 125, 90, 25);
        assertThat(result.get("irm").doubleValue()).isBetween(0.1 - 1e-9, 0.1002);
        assertThat(result.at("/rounded/irm").doubleValue()).isCloseTo(0.1, within(1e-9));
        // (370 x 50 + 35 x 100 + 65 x 150 + 25 x 200) / 1000
        assertThat(result.get("costMillions").doubleValue()).isCloseTo(36.75, withinPercentage(0.02));
        assertThat(result.get("provenGap").doubleValue()).isLessThanOrEqualTo(1e-4);
    }

    /** Metro's 75 MW and 80 of imports serve its load, but not the 165 MW of the middle bin. */
    @Test
    void givenLcrsAreAssessedAsTheyAre() {
        JsonNode result = result(with("\"method\": \"GIVEN\"").replace("\"zones\"", "\"lcr\": 0.5, \"zones\""));

        assertRequirements(result, 0, 125, 75, 25);
        assertThat(result.at("/reliability/mean").doubleValue()).isCloseTo(0.2, within(1e-12));
        assertThat(result.at("/adjustmentsMw/City").doubleValue()).isEqualTo(-50);
        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactly("INFEASIBLE", "PART_YEAR", "UNDER_FLOOR");
    }

    @Test
    void specialCaseResourcesRaiseAFloor() {
        JsonNode result = result(STUDY.replace(
                "\"floor\": 0.6",
                "\"transmissionSecurity\": {\"importLimitMw\": 78, \"eford\": 0.1, \"specialCaseResourcesMw\": 15}"));

        assertRequirements(result, 0.05, 125, 72 / 0.9 + 15, 25);
    }

    @Test
    void tooLowAMarginIsToldWithTheOneNeeded() {
        JsonNode result = result(STUDY.replace("\"irm\": 0.2", "\"irm\": 0.05"));

        assertThat(result.get("feasible").booleanValue()).isFalse();
        assertThat(result.at("/reliability/mean").doubleValue()).isCloseTo(0.2, within(1e-12));
        assertThat(result.get("irmNeeded").doubleValue()).isBetween(0.1, 0.101);
        assertThat(result.get("warnings").findValuesAsString("code")).containsExactly("INFEASIBLE", "PART_YEAR");
        assertThat(result.has("rounded")).isFalse();
    }

    @Test
    void floorsThatTheStateCannotHoldAreInfeasible() {
        JsonNode result = result(STUDY.replace("\"floor\": 0.6", "\"floor\": 4"));

        assertThat(result.get("warnings").findValuesAsString("code")).startsWith("FLOORS_EXCEED_TOTAL", "INFEASIBLE");
        // Metro holds 600 MW and exports 80, so the other two zones need 330 - 80.
        assertThat(result.get("irmNeeded").doubleValue()).isCloseTo(850.0 / 450 - 1, within(0.002));
    }

    @Test
    void tooFewYearsAndAMistypedPeakAreWarnedOf() {
        JsonNode result = result(STUDY.replace("1000", "2").replace("\"peakLoadMw\": 50,", "\"peakLoadMw\": 500,"));

        assertThat(result.get("warnings").findValuesAsString("code"))
                .containsExactly("FEW_LOSSES", "PEAK_DIFFERS", "PART_YEAR");
    }

    @Test
    void theProportionalMethodRemovesCapacityFromTheInsideOut() {
        JsonNode result = result(with("\"method\": \"PROPORTIONAL\", \"useFloors\": false"));

        assertRequirements(result, 1, 125, 85, 25);
        assertThat(result.get("feasible").booleanValue()).isTrue();
        assertThat(result.get("path").findValuesAsString("step")).startsWith("AS_FOUND", "ALONE Pier", "IN_RATIO");
    }

    @Test
    void theProportionalMethodStopsAtTheFloors() {
        JsonNode result = result(with("\"method\": \"PROPORTIONAL\"")
                .replace("\"peakLoadMw\": 50,", "\"peakLoadMw\": 50, \"floor\": 0.8,"));

        assertRequirements(result, 1, 125, 90, 40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ["Pier"] | ["Peer"] | /localities/2/zones/0 | Peer
            ["Pier"] | ["Pier", "Up"] | /localities/0/zones | wholly inside
            ["Valley", | ["Up", "Valley", | /localities | Leave at least one
            "floor": 0.6 | "shiftWeights": {"Pier": 1} | /localities/1/shiftWeights | own zones
            "floor": 0.6 | "shiftWeights": {"City": 0.5} | /localities/1/shiftWeights | Make that 1
            "floor": 0.6 | "floor": 60 | /localities/1/floor | 80% is 0.8
            "years": 1000 | "criterion": {"limit": 0} | /criterion/limit | days a year
            "years": 1000 | "method": "PROPORTIONAL", "optimizeIrm": true | /optimizeIrm | Use OPTIMIZED
            "years": 1000 | "method": "GIVEN" | /localities/0/lcr | Add it
            "years": 1000 | "otherSeeds": 10 | /otherSeeds | as long as
            """)
    void aBadStudyIsRefusedAndNotQueued(String right, String wrong, String pointer, String remedy) {
        assertThat(api.post("/lcr-studies", STUDY.replace(right, wrong)).refusal(422))
                .startsWith(pointer + ":")
                .contains(remedy);
        assertThat(api.get("/studies").items()).isEmpty();
    }

    private static String with(String fields) {
        return STUDY.replace("\"years\"", fields + ", \"years\"");
    }

    private static void assertRequirements(JsonNode result, double toleranceMw, double... mw) {
        assertThat(result.get("localities")
                        .valueStream()
                        .mapToDouble(it -> it.get("requirementMw").doubleValue())
                        .toArray())
                .containsExactly(mw, within(toleranceMw));
    }

    private JsonNode result(String request) {
        Answer answer = api.with("Prefer", "wait=120").post("/lcr-studies", request);
        assertThat(answer.json().has("result")).as(answer.text()).isTrue();
        return answer.json().get("result");
    }
}
