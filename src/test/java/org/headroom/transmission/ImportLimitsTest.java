package org.headroom.transmission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.impl.NetworkFactoryImpl;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.psse.converter.PsseImporter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.testing.Answer;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * N-1-1 import limits. In the small case three like circuits join upstate to the city, beside a path of twice their
 * reactance through a neighbour. So with two in, each carries 0.4 of what is sent, and with one in it carries two thirds.
 */
class ImportLimitsTest extends ServiceTest {
    private static final String CITY = """
            {"networkCase": "small", "locality": {"areas": [2]}, "neighbours": [{"name": "East", "buses": {"areas": [3]}}], "eford": 0.2}""";

    private String small;

    @BeforeEach
    void storeSmallCase() throws IOException {
        small = Files.readString(Path.of("examples/synthetic-case.raw"));
        api.put("/network-cases/small", small).succeeded();
    }

    private JsonNode study(String request) {
        Answer answer = api.with("Prefer", "wait=120").post("/import-limit-studies", request);
        assertThat(answer.json().has("result")).as(answer.text()).isTrue();
        return answer.json();
    }

    private JsonNode city(String fields) {
        return study(CITY.replace("\"eford\"", fields + "\"eford\"")).get("result");
    }

    private static String describe(JsonNode limit) {
        return Stream.of("outage", "contingency", "limitingElement", "ratingMw", "transferMw", "importLimitMw")
                .map(field -> limit.path(field).asString("-"))
                .collect(joining(" "));
    }

    @Test
    void theLastCircuitReachesItsEmergencyRating() {
        JsonNode result = city("");

        // 500 MW is two thirds of 750, of which the interface carried 0.8 before the contingency.
        assertThat(describe(result.at("/limits/0"))).isEqualTo("1-2-1 1-2-2 1-2-3 500.0 450.0 600.0");
        assertThat(result.get("baseImportMw").doubleValue()).isCloseTo(300 * 6 / 7.0, within(1e-6));
        assertThat(result.at("/floor/floor").doubleValue()).isCloseTo((1_000 - 600) / 0.8 / 1_000, within(1e-12));
        // Of an import 6/7 crosses the interface, and of an export to the neighbour 3/7 does.
        assertThat(result.at("/exchangeFactors/East").doubleValue()).isEqualTo(0.5);
        assertThat(result.get("setBy").asString())
                .isEqualTo("With 1-2-1 out and then 1-2-2 lost, 1-2-3 reaches its rating of 500 MW.");
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void ratingsAndMultipleContingenciesLowerIt() {
        assertThat(describe(city("\"ratings\": \"NORMAL\",").at("/limits/0")))
                .isEqualTo("1-2-1 1-2-2 1-2-3 400.0 300.0 480.0");
        assertThat(describe(city("\"contingencies\": [{\"name\": \"Tower\", \"branches\": [\"2-1-1\", \"1-2-2\"]}],")
                        .at("/limits/0")))
                .isEqualTo("1-3-1 Tower 1-2-3 500.0 200.0 500.0");
    }

    @Test
    void aJumperWithNoImpedanceJoinsItsBuses() {
        api.put(
                        "/network-cases/small",
                        small.replace("1,3,'1',0,0.1", "1,3,'1',0,0").replace("3,2,'1',0,0.1", "3,2,'1',0,0.2"))
                .succeeded();

        assertThat(city("").get("importLimitMw").doubleValue()).isCloseTo(600, within(0.1));
    }

    @Test
    void aMeteredEndsMinusSignChangesNothing() {
        api.put("/network-cases/small", small.replace("1,2,'3'", "1,-2,'3'")).succeeded();

        assertThat(city("").get("importLimitMw").doubleValue()).isEqualTo(600);
    }

    @Test
    void version35NetsDistributedGeneration() {
        String version35 = small.replace(" 33, ", " 35, ")
                .replace("1,'UPSTATE'", "0\n1,'UPSTATE'")
                .replace("950,0,0,0,0,0,1,1", "1150,0,0,0,0,0,1,1,0,200,0,1")
                .replace("1.0,0,100,", "1.0,0,0,100,")
                .replaceAll("00,0,1,1\n", "00,0,0,1,1\n")
                .replaceAll("(0\\.1|0\\.05),0,(\\d+,\\d+),", "$1,0,'name',$2,0,0,0,0,0,0,0,0,0,")
                .replace("0 / END OF TRANSFORMER", "0 / END OF SWITCHES\n0 / END OF TRANSFORMER");

        assertThat(api.put("/network-cases/small", version35)
                        .json()
                        .get("loadMw")
                        .doubleValue())
                .isEqualTo(1_000);
        assertThat(describe(city("").at("/limits/0"))).isEqualTo("1-2-1 1-2-2 1-2-3 500.0 450.0 600.0");
    }

    /** Winding 1 and the two others in parallel make a path of 0.05 + 0.05 x 0.1 / 0.15, which is 1/12. */
    @Test
    void aThreeWindingTransformerIsOnTheInterfaceAndTripsWhole() {
        String winding = "1,0,0,400,500,0,0,0,1.1,.9,1.1,.9,33,0,0,0\n";
        api.put(
                        "/network-cases/small",
                        small.replace(
                                "0 / END OF TRANSFORMER",
                                "1,2,4,'1',1,1,1,0,0,2,'T',1,1,1\n0,.1,100,0,.1,100,0,.1,100,1,0\n" + winding.repeat(3)
                                        + "0 /"))
                .succeeded();

        JsonNode result = city("\"outages\": [\"1-2-4-1\", \"1-2-1\"],");

        assertThat(result.get("interfaceBranches").toString()).contains("1-2-4-1/2", "1-2-4-1/3");
        // With it and a circuit out, the two circuits left carry 0.4 each, and the three before carried 6/7.
        assertThat(result.get("limits")
                        .valueStream()
                        .filter(limit -> limit.path("outage").asString("").equals("1-2-4-1")))
                .singleElement()
                .satisfies(limit -> assertThat(limit.get("importLimitMw").doubleValue())
                        .isCloseTo(500 / 0.4 * 6 / 7, within(1e-5)));
    }

    /** With the city's only generator lost, the transfer goes to its load. Two circuits then carry 500 MW each of 1,250, of which three carried 6/7. */
    @Test
    void aGeneratorMayBeLostFirstOrSecond() {
        JsonNode limits =
                city("\"generatorOutages\": true, \"outages\": [\"1-2-1\"],").get("limits");

        assertThat(limits.valueStream().map(ImportLimitsTest::describe))
                .contains("Generator 2-1 1-2-1 1-2-2 500.0 250.0 1071.428571");
    }

    /** A phase shifter at 10 degrees, whose reactance is doubled by its table or directly. */
    @Test
    void anImpedanceCorrectionTableIsApplied() {
        String shifter =
                "1,3,0,'1',1,1,1,0,0,2,'',1\n0,%s,100\n1,0,10,900,900,0,3,0,30,-30,1.1,.9,33,%s\n1,0\n0\n0\n0\n0\n1,-20,5,0,1,20,3\n0 /";
        for (String transformer : List.of(shifter.formatted(0.1, 1), shifter.formatted(0.2, 0))) {
            api.put(
                            "/network-cases/small",
                            small.replaceFirst("1,3,'1'.*\n", "").replace("0 / END OF TRANSFORMER", transformer))
                    .succeeded();

            assertThat(city("").get("importLimitMw").doubleValue()).isCloseTo(571.4, within(0.05));
            assertThat(city("").at("/exchangeFactors/East").doubleValue()).isCloseTo(1 / 3.0, within(1e-6));
        }
    }

    @Test
    void normalRatingsHoldBeforeTheContingency() {
        api.put("/network-cases/small", small.replace("400,500", "400,900")).succeeded();

        assertThat(describe(city("").at("/limits/0"))).isEqualTo("1-2-1 - 1-2-2 400.0 700.0 800.0");
    }

    @Test
    void islandsAreReportedAndALocalityThatCanBeCutOffImportsNothing() {
        assertThat(city("\"outages\": [\"1-2-1\", \"2-4-1\", \"1-3-1\", \"3-2-1\"],")
                        .get("islanding")
                        .valueStream()
                        .map(JsonNode::toString))
                .containsExactly(
                        "{\"contingency\":\"2-4-1\",\"buses\":1,\"loadMw\":50.0}",
                        "{\"outage\":\"1-3-1\",\"contingency\":\"3-2-1\",\"buses\":1,\"loadMw\":0.0}",
                        "{\"outage\":\"3-2-1\",\"contingency\":\"1-3-1\",\"buses\":1,\"loadMw\":0.0}");
        assertThat(describe(
                        city("\"contingencies\": [{\"name\": \"All\", \"branches\": [\"1-2-1\", \"1-2-2\", \"1-2-3\"]}],")
                                .at("/limits/0")))
                .isEqualTo("1-3-1 All - - -300.0 0.0");
    }

    @Test
    void theLimitFeedsAnLcrStudysFloor() throws IOException {
        String id = study(CITY).get("id").asString();
        api.put("/systems/two-zones", Files.readString(Path.of("src/main/resources/api-examples/putSystem.json")))
                .succeeded();
        String lcrs = Files.readString(Path.of("src/main/resources/api-examples/startLcrStudy.json"))
                .replace("\"importLimitMw\": 600", "\"importLimitStudy\": \"" + id + "\"");

        assertThat(api.with("Prefer", "wait=60")
                        .post("/lcr-studies", lcrs)
                        .json()
                        .at("/result/localities/0/floor")
                        .doubleValue())
                .isCloseTo(400 / 0.9 / 1_000, within(1e-12));
        String base = api.get("/studies?kind=LCR").texts("id").get(0);
        jdbc.sql("delete from study where kind = 'IMPORT_LIMIT'").update();
        assertThat(api.with("Prefer", "wait=60")
                        .post("/sensitivity-studies", """
                        {"baseStudy": "%s", "methods": ["OPTIMIZED"], "useFloors": [true], "scenarios": [{"name": "Same"}]}""".formatted(base))
                        .json()
                        .at("/result/runs/0")
                        .has("lcrs"))
                .as("a stored request outlives the import limit study that it names")
                .isTrue();
        assertThat(api.post("/lcr-studies", lcrs.replace(id, UUID.randomUUID().toString()))
                        .refusal(422))
                .startsWith("/localities/0/transmissionSecurity/importLimitStudy");
    }

    @Test
    void aCaseAsWindowsSavesItIsTheSameCase() {
        String clean = api.get("/network-cases/small/branches").text();

        for (byte[] saved : List.of(
                ("\uFEFF" + small.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                Zips.of(Map.of("case.RAW", small.getBytes(UTF_8))))) {
            api.send("PUT", "/api/v1/network-cases/saved", saved).succeeded();
            assertThat(api.get("/network-cases/saved/branches").text()).isEqualTo(clean);
        }
        assertThat(api.put("/network-cases/small", small).json().get("version").intValue())
                .isOne();
    }

    @Test
    void pagesOfBranchesStayWithTheVersionThatTheFirstSaw() {
        List<JsonNode> whole = api.get("/network-cases/small/branches").items();

        List<JsonNode> paged = api.pages(
                "/network-cases/small/branches?limit=2",
                () -> api.put("/network-cases/small", small.replace("2,4,'1'", "2,4,'9'"))
                        .succeeded());

        assertThat(paged).isEqualTo(whole);
        assertThat(api.get("/network-cases/small").json().get("version").intValue())
                .isEqualTo(2);
    }

    @Test
    void aDamagedCaseIsRefusedWithItsCause() {
        assertThat(api.put("/network-cases/bad", small.substring(0, small.indexOf("1,3,'1'")))
                        .refusal(422))
                .contains("not a whole PSS/E RAW file");
        assertThat(api.put("/network-cases/bad", small.replace("2,4,'1',0,0.05", "2,4,'1',0,O.05"))
                        .refusal(422))
                .contains("Line 22: X is 'O.05'");
        assertThat(api.put("/network-cases/bad", small.replace("2,4,'1'", "2,44,'1'"))
                        .refusal(422))
                .contains("bus 44");
        assertThat(api.put("/network-cases/bad", "a,b\n1,2\n").refusal(422)).contains("version 30 to 35");
        assertThat(api.put("/network-cases/bad", small.replace("1,2,'3'", "2,1,'1 '"))
                        .refusal(422))
                .contains("Line 19: This repeats");
        assertThat(api.put("/network-cases/bad", small.replace("'SPUR',345.0,1", "'SPUR',345.0,4"))
                        .refusal(422))
                .contains("Bus 4 is of type 4");
        assertThat(rowsIn("network_case")).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "areas": [2] | "areas": [9]                                  | /locality/areas/0
            "areas": [3] | "areas": [2]                                  | /neighbours/0/buses
            "eford": 0.2 | "outages": ["1-2-4"]                          | /outages/0
            "eford": 0.2 | "interfaceBranches": ["1-3-1"]                | /interfaceBranches/0
            "eford": 0.2 | "alsoMonitored": {"minKv": 500}              | /alsoMonitored
            "eford": 0.2 | "source": {"buses": [4]}                      | /source
            "small"      | "large"                                       | /networkCase
            """)
    void aBadStudyIsRefusedAndNotQueued(String given, String instead, String pointer) {
        assertThat(api.post("/import-limit-studies", CITY.replace(given, instead))
                        .refusal(422))
                .startsWith(pointer + ":");
        assertThat(rowsIn("study")).isZero();
    }

    /** The limits are NumPy's, from solving each pair of outages afresh. */
    @ParameterizedTest
    @CsvSource({"1, 439.2227", "2, 183.6691"})
    void onRtsGmlcALoadFlowAtTheLimitHasTheElementAtItsRating(int area, double limitMw) throws IOException {
        byte[] raw = Files.readAllBytes(ReferenceData.file("rts-gmlc/RTS-GMLC.RAW"));
        api.send("PUT", "/api/v1/network-cases/rts", raw).succeeded();

        JsonNode result = study(
                        "{\"networkCase\": \"rts\", \"locality\": {\"areas\": [%s]}, \"minShiftFactor\": 0.3, \"alsoMonitored\": {\"minKv\": 0}}"
                                .formatted(area))
                .get("result");

        assertThat(result.get("importLimitMw").doubleValue()).isCloseTo(limitMw, within(1e-4));
        JsonNode limit = result.at("/limits/0");
        Network network = shifted(raw, area, limit.get("transferMw").doubleValue());
        trip(network, limit.get("outage").asString());
        assertThat(result.get("interfaceBranches")
                        .valueStream()
                        .filter(name -> !name.equals(limit.get("outage")))
                        .mapToDouble(name -> (name.asString().startsWith("" + area) ? -1 : 1)
                                * branch(network, name.asString())
                                        .getTerminal1()
                                        .getP())
                        .sum())
                .isCloseTo(limitMw, within(1e-3));
        trip(network, limit.get("contingency").asString());
        assertThat(Math.abs(branch(network, limit.get("limitingElement").asString())
                        .getTerminal1()
                        .getP()))
                .isCloseTo(limit.get("ratingMw").doubleValue(), within(1e-3));
    }

    /** A bus's first digit is its area. */
    private static Network shifted(byte[] raw, int area, double transferMw) {
        ReadOnlyMemDataSource file = new ReadOnlyMemDataSource("rts");
        file.putData("rts.raw", raw);
        Network network = new PsseImporter().importData(file, new NetworkFactoryImpl(), new Properties());
        network.getGeneratorStream()
                .filter(generator -> generator.getTerminal().isConnected())
                .collect(
                        Collectors.partitioningBy(generator -> generator.getId().startsWith("B" + area)))
                .forEach((inside, generators) -> {
                    double capacityMw =
                            generators.stream().mapToDouble(Generator::getMaxP).sum();
                    generators.forEach(it -> it.setTargetP(
                            it.getTargetP() + (inside ? -transferMw : transferMw) * it.getMaxP() / capacityMw));
                });
        return network;
    }

    private static void trip(Network network, String name) {
        branch(network, name).getTerminal1().disconnect();
        branch(network, name).getTerminal2().disconnect();
        LoadFlowParameters dc = new LoadFlowParameters()
                .setDc(true)
                .setBalanceType(LoadFlowParameters.BalanceType.PROPORTIONAL_TO_LOAD);
        assertThat(LoadFlow.run(network, LocalComputationManager.getDefault(), dc)
                        .isFullyConverged())
                .isTrue();
    }

    private static Branch<?> branch(Network network, String name) {
        return network.getBranchStream()
                .filter(branch -> branch.getId().strip().endsWith("-" + name))
                .findFirst()
                .orElseThrow();
    }
}
