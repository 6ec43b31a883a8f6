package org.headroom.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headroom.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The benchmark library's files, posted as they are. */
class PglibTest extends ClearingServiceTest {

    private static final String ROUTE = "/commitment-studies/pglib-uc";

    private static String example() throws IOException {
        return Files.readString(Path.of("src/main/resources/api-examples/startPglibStudy.json"));
    }

    /** HiGHS, on the library's own formulation, proved that nothing costs under $3,728,873.08 and found $3,729,240.37. */
    @Test
    void aRealCaseLiesBetweenItsKnownBoundAndCost() {
        JsonNode result = api.with("Prefer", "wait=300")
                .post(
                        ROUTE + "?relativeGap=0.002&timeLimitSeconds=200",
                        ReferenceData.file("pglib-uc/rts_gmlc/2020-07-06.json"))
                .json()
                .get("result");

        assertThat(result.get("costDollars").doubleValue()).isBetween(3_728_873.08, 3_729_240.37 * 1.001);
        assertThat(result.get("boundDollars").doubleValue()).isLessThan(3_729_240.37);
        assertThat(intervalsOfStudy(result)).hasSize(48).allSatisfy(hour -> {
            assertThat(hour.json().get("schedules")).hasSize(73 + 81);
            assertThat(hour.json().get("loadShedMw")).isEmpty();
            assertThat(hour.at("/shortagesMw/NYCA/SPIN")).isZero();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [120, 220, 120]     | [120, 220]                                        | /demand
            "cost": 4000}       | "cost": 4000}, {"mw": 210, "cost": 4001}          | /thermal_generators/Synthetic steam/piecewise_production/2
            "ramp_up_limit": 60 | "ramp_limit": 60                                  | /thermal_generators/Synthetic steam
            [20, 0, 0]          | [30, 0, 0]                                        | /renewable_generators/Synthetic wind/power_output_minimum/0
            """)
    void aFaultIsPlacedInTheFile(String given, String instead, String pointer) throws IOException {
        assertThat(api.post(ROUTE, example().replace(given, instead)).refusal(422))
                .startsWith(pointer);
        assertThat(rowsIn("study")).isZero();
    }
}
