package org.headroom.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Reference cases over HTTP. Their limits are from a separate DC power flow, solved as a linear program for each first outage. */
class PublishedCasesTest extends ServiceTest {
    private static final String AREA_1 = "\"locality\": {\"areas\": [1]}, \"eford\": 0.08";

    @ParameterizedTest
    @CsvSource({
        "four-buses.raw,         866.667, 300",
        "vsc.raw,                833.333, 200",
        "multi-terminal-dc.raw,  833.333, 150",
        "step-up.raw,            866.667, 300",
        "double-quotes.raw,      866.667, 300",
        "version-30.raw,         866.667, 300",
        "version-34.raw,         866.667, 300",
        "version-35-breaker.raw, 866.667, 300",
        "border-transformer.raw, 866.667, 300",
        "four-buses.m,           866.667, 300"
    })
    void smallCases(String file, double limitMw, double baseImportMw) throws IOException {
        store(read("../cases/adequacy/" + file));

        JsonNode result = study("\"locality\": {\"areas\": [2]}").get("result");

        assertThat(result.get("importLimitMw").doubleValue()).isCloseTo(limitMw, within(0.001));
        assertThat(result.get("baseImportMw").doubleValue()).isCloseTo(baseImportMw, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"case24.raw, 24, 38, 4, 2850, 0", "pglib_opf_case240_pserc.m, 240, 448, 22, 144179.7, 1"})
    void publicCasesAreRead(String file, int buses, int branches, int areas, double loadMw, int warnings)
            throws IOException {
        JsonNode size = store(read("networks/" + file));

        assertThat(Stream.of("buses", "branches", "areas")
                        .map(field -> size.get(field).intValue()))
                .containsExactly(buses, branches, areas);
        assertThat(size.get("loadMw").doubleValue()).isCloseTo(loadMw, within(0.05));
        assertThat(size.path("warnings")).hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 150, 165, 175, 185, 250, 500})
    void aLocalLinesRatingDoesNotSetTheLimit(int ratingMw) throws IOException {
        String rerated = rts().replaceFirst(
                        "(?m)^(\\s*107,\\s*108,(?:[^,]*,){4})[^,]*,[^,]*,", "$1" + ratingMw + "," + ratingMw + ",");
        store(rerated);

        JsonNode result = study(AREA_1).get("result");

        assertThat(api.get("/network-cases/case/branches").items())
                .anyMatch(branch -> branch.get("name").asString().equals("107-108-1")
                        && branch.get("normalMw").intValue() == ratingMw);
        assertThat(result.get("importLimitMw").doubleValue()).isCloseTo(439.2, within(0.05));
        assertThat(result.at("/floor/floor").doubleValue()).isCloseTo(0.919, within(0.0005));
        assertThat(study(AREA_1 + ", \"monitored\": " + result.get("interfaceBranches"))
                        .at("/result/importLimitMw"))
                .isEqualTo(result.get("importLimitMw"));
        if (ratingMw == 100) {
            assertThat(result.get("overloads").findValuesAsString("element")).contains("107-108-1");
        }
    }

    /** Some 230 kV lines in area 3 are overloaded with no import. Setting those pairs aside gives 173.3 MW, but a higher rating could lower that. */
    @Test
    void aMonitoredLineThatFailsIsReportedAndAnLcrStudyRepeatsIt() throws IOException {
        store(rts());
        List<JsonNode> branches = api.get("/network-cases/case/branches").items();
        // In each area, buses 11 and up are at 230 kV.
        List<JsonNode> bulk = branches.stream()
                .filter(it -> it.get("fromBus").intValue() % 100 > 10
                        && it.get("toBus").intValue() % 100 > 10)
                .map(it -> it.get("name"))
                .toList();
        String monitored = AREA_1 + ", \"monitored\": " + bulk;

        JsonNode study = study(monitored);

        JsonNode result = study.get("result");
        assertThat(result.get("importLimitMw").doubleValue()).isZero();
        assertThat(result.at("/limits/0/cause").asString()).isEqualTo("FAILS_WITH_NO_IMPORT");
        assertThat(result.get("failures").findValuesAsString("element"))
                .contains(result.at("/limits/0/limitingElement").asString());
        assertThat(result.get("limitWithoutFailuresMw").doubleValue()).isCloseTo(173.3, within(0.05));
        assertThat(study(monitored + ", \"outages\": "
                                + branches.stream().map(it -> it.get("name")).toList())
                        .get("result"))
                .isEqualTo(result);

        api.put("/systems/adq-floor", read("../cases/adequacy/floor-system.json"))
                .succeeded();
        String lcrs = read("../cases/adequacy/floor-lcr-study.json")
                .replace("\"importLimitMw\": 16.115655", "\"importLimitStudy\": " + study.get("id"))
                .replace("100000", "2000");
        assertThat(api.with("Prefer", "wait=120")
                        .post("/lcr-studies", lcrs)
                        .json()
                        .at("/result/warnings")
                        .findValuesAsString("code"))
                .contains("NO_SECURE_IMPORT", "LIMIT_OFF_INTERFACE", "LOCAL_OVERLOADS", "INTERFACE_NOT_MONITORED");
    }

    private static String rts() throws IOException {
        return read("rts-gmlc/RTS-GMLC.RAW");
    }

    private static String read(String file) throws IOException {
        return Files.readString(ReferenceData.file(file), StandardCharsets.ISO_8859_1);
    }

    private JsonNode store(String text) {
        return api.put("/network-cases/case", text).succeeded().json();
    }

    private JsonNode study(String fields) {
        Answer answer = api.with("Prefer", "wait=120")
                .post("/import-limit-studies", "{\"networkCase\": \"case\", " + fields + "}");
        assertThat(answer.json().has("result")).as(answer.text()).isTrue();
        return answer.json();
    }
}
