package org.headroom.capacity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.testing.Answer;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class FloorsAndCostsTest extends ServiceTest {
    private static final String ONE_LOCALITY = """
            {"irm": 0.2, "peakLoadMw": 1000, "levelOfExcessMw": 20, "netCone": [{"mw": 1000, "dollarsPerKwYear": 50}],
             "localities": [{"name": "City", "zones": ["J"], "peakLoadMw": 500, "lcr": 0.8, "levelOfExcessMw": 6,
                             "netConeBasis": {"requirementMw": 400, "grossConeDollarsPerKwYear": 200,
                                              "netRevenuesDollarsPerKwYear": [70, 60, 50, 44, 40]}}]}""";

    @Test
    void aFloorShowsItsWorking() {
        Answer answer =
                api.post("/transmission-security-floors", "name,peakLoadMw,importLimitMw,eford\nCity,1000,280,0.1");

        assertThat(answer.number("ucapMw")).isEqualTo(720);
        assertThat(answer.number("icapMw")).isEqualTo(800);
        assertThat(answer.number("floor")).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void aCostShowsItsWorking() {
        JsonNode cost = api.post("/capacity-costs", ONE_LOCALITY).succeeded().json();

        // 406 MW is halfway from the middle point, 400 MW at $150, to the next, 412 MW at $156.
        assertThat(cost.get("areas")
                        .valueStream()
                        .map(area -> area.valueStream().map(JsonNode::asString).collect(joining(" "))))
                .containsExactly("City NYCA 400.0 406.0 153.0 406.0 62.118", "NYCA 1200.0 1220.0 50.0 814.0 40.7");
        assertThat(cost.get("costMillions").doubleValue()).isEqualTo(102.818);
    }

    @Test
    void aCurveRunsOnPastItsEndsButNotUnderZero() {
        NetCone curve = new NetCone(
                List.of(new NetConePoint(100, 5), new NetConePoint(200, 20), new NetConePoint(300, 50)), null);

        assertThat(DoubleStream.of(0, 80, 200, 250, 400).map(curve::at)).containsExactly(0.0, 2.0, 20.0, 35.0, 80.0);
    }

    @ParameterizedTest
    @CsvSource({
        "'\"lcr\": 0.8', '\"lcr\": 0.9', BEYOND_CURVE",
        "'\"peakLoadMw\": 1000, \"levelOfExcessMw\": 20', '\"peakLoadMw\": 335', NEGATIVE_QUANTITY"
    })
    void anImplausibleCostIsWarnedOf(String usual, String implausible, String code) {
        assertThat(api.post("/capacity-costs", ONE_LOCALITY.replace(usual, implausible))
                        .warnings())
                .singleElement()
                .asString()
                .contains(code);
    }

    @ParameterizedTest
    @CsvSource({"J, 80.16, 104.15, 90.71, 239.3", "NYCA, 80.16, 104.56, 90.35, 468.7"})
    void aCheaperCurveSavesWhatNyisoFound(String area, double j, double k, double gj, double saving) {
        ObjectNode flat = Json.MAPPER.createObjectNode();
        String curve = "\"levelOfExcessMw\": 218, \"netCone\": [{\"mw\": 1, \"dollarsPerKwYear\": 100}]";
        flat.setAll((ObjectNode) Json.MAPPER.readTree("""
                {CURVE, "localities": [{"name": "G-J", "zones": ["G", "J"], CURVE}, {"name": "J", "zones": ["J"], CURVE},
                                       {"name": "K", "zones": ["K"], CURVE}]}""".replace("CURVE", curve)));

        assertThat(costIn2017(flat, "", 0, j, k, gj) - costIn2017(flat, area, -25, j, k, gj))
                .isCloseTo(saving, within(0.05));
    }

    @Test
    void theFiftyPublishedCostsComeOut() throws IOException {
        ObjectNode study = NewYork.study();
        List<String> rows = Files.readAllLines(ReferenceData.file("published-lcr-costs-2017.csv"));

        assertThat(rows.subList(1, rows.size())).hasSize(50).allSatisfy(row -> {
            String[] cells = row.split(",", -1);
            double[] numbers = Arrays.stream(cells)
                    .skip(3)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(costIn2017(study, cells[2], numbers[0], numbers[1], numbers[2], numbers[3]))
                    .as(row)
                    .isCloseTo(numbers[4], withinPercentage(0.2));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "irm": 0.2 | "irm": 20 | /irm | 18% is 0.18
            "lcr": 0.8 | "lcr": 80 | /localities/0/lcr | 80% is 0.8
            "lcr": 0.8, | '' | /localities/0/lcr | Add it
            "lcr": 0.8 | "lcr": 3 | /localities | less than those inside it
            "City" | "NYCA" | /localities/0/name | whole state
            [70, | [ | /localities/0/netConeBasis/netRevenuesDollarsPerKwYear | Give five
            [70, | [270, | /localities/0/netConeBasis/netRevenuesDollarsPerKwYear/0 | above gross CONE
            50}] | 50}, {"mw": 900, "dollarsPerKwYear": 1}] | /netCone/1/mw | Sort them
            [{"mw": 1000, "dollarsPerKwYear": 50}] | [] | /netCone | at least one point
            """)
    void badInputIsPlaced(String right, String wrong, String pointer, String remedy) {
        assertThat(api.post("/capacity-costs", ONE_LOCALITY.replace(right, wrong))
                        .refusal(422))
                .startsWith(pointer + ":")
                .contains(remedy);
    }

    /** The state held 39,368 MW with its excess. */
    private double costIn2017(ObjectNode curves, String changed, double dollars, double j, double k, double gj) {
        ObjectNode request = curves.deepCopy().retain("netCone", "levelOfExcessMw", "localities");
        request.put("irm", 0).put("peakLoadMw", 39_368 - 218);
        double[][] peaksAndLcrs = {{16_061, gj}, {11_670, j}, {5_427, k}};
        for (int i = 0; i < 3; i++) {
            ((ObjectNode) request.get("localities").get(i))
                    .put("peakLoadMw", peaksAndLcrs[i][0])
                    .put("lcr", peaksAndLcrs[i][1] / 100);
        }
        Stream.concat(Stream.of(request), request.get("localities").valueStream())
                .filter(area -> area.path("name").asString("NYCA").equals(changed))
                .flatMap(area -> area.get("netCone").valueStream())
                .forEach(point -> ((ObjectNode) point)
                        .put("dollarsPerKwYear", point.get("dollarsPerKwYear").doubleValue() + dollars));
        return api.post("/capacity-costs", request.toString())
                .succeeded()
                .json()
                .get("costMillions")
                .doubleValue();
    }

    @Test
    void aSpreadsheetsTotalRowIsPointedOut() {
        assertThat(api.post(
                                "/transmission-security-floors",
                                "name,peakLoadMw,importLimitMw,eford\nJ,100,20,0.1\nTotal,100,20,0.1\n")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("TOTAL_ROW");
    }

    /** NYISO published 80.4% for J in 2024/25. */
    @Test
    void specialCaseResourcesAreAddedToAFloor() {
        Answer answer = api.post(
                "/transmission-security-floors",
                "name,peakLoadMw,importLimitMw,eford,specialCaseResourcesMw\nJ,11175,2875,0.0289,442.4\nWithout,11175,2875,0.0289,");

        assertThat(answer.numbers("floor").get(0)).isCloseTo(0.8044, within(0.00005));
        assertThat(answer.numbers("floor").get(1)).isCloseTo(0.7648, within(0.00005));
    }
}
