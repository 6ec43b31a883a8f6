package org.headroom.benchmark;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.capacity.NewYork2025;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.RunningJar;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The 2025/26 case beside NYISO's results, and again with one assumption changed at a time. */
public final class NewYork2025Benchmark {
    private static final int BASE_YEARS = 4_000;
    private static final int VARIANT_YEARS = 1_500;

    /** J's published derate over the 9.25% that NERC's averages give its units. */
    private static final double NEW_YORK_OVER_NERC = 2.89 / 9.25;

    private NewYork2025Benchmark() {}

    public static void main(String[] args) throws Exception {
        try (RunningJar jar = RunningJar.launch(Files.createTempDirectory("headroom"), "-Xmx1g")) {
            Api api = jar.api();
            NewYork2025.storeLoad(api);
            api.post("/imports/nyiso", ReferenceData.file("nyiso/load/2018palIntegrated.zip"))
                    .succeeded();
            String eford = NewYork2025.EFORD;
            String lowEford = Pattern.compile("0\\.\\d+")
                    .matcher(eford)
                    .replaceAll(rate ->
                            String.format(Locale.ROOT, "%.5f", Double.parseDouble(rate.group()) * NEW_YORK_OVER_NERC));
            compare(api, "As assumed", Map.of(), eford, BASE_YEARS);
            compare(api, "New York's own outage rates", Map.of(), lowEford, VARIANT_YEARS);
            compare(
                    api,
                    "Half as much assistance again",
                    Map.of("emergency-steps.csv", NewYork2025.emergencySteps(1.5)),
                    eford,
                    VARIANT_YEARS);
            compare(api, "2018's load shape", changed("load.json", "[2024]", "[2018]"), eford, VARIANT_YEARS);
            compare(
                    api,
                    "No load uncertainty",
                    Map.of("load-bins.csv", "bin,probability,multiplier\n1,1,1"),
                    eford,
                    4 * VARIANT_YEARS);
            compare(
                    api,
                    "Special case resources for 8 hours",
                    changed("demand-response.csv", ",4\n", ",8\n"),
                    eford,
                    VARIANT_YEARS);
            compare(api, "Emergency steps before storage", NewYork2025.stepsBeforeStorage(), eford, VARIANT_YEARS);
        }
    }

    private static Map<String, String> changed(String table, String from, String to) {
        return Map.of(table, NewYork2025.tables().get(table).replace(from, to));
    }

    private static void compare(Api api, String name, Map<String, String> changes, String eford, int years) {
        Map<String, String> tables = NewYork2025.tables();
        tables.putAll(changes);
        NewYork2025.build(api, "new-york", tables, eford);
        System.out.println(name);
        ObjectNode study = NewYork2025.lcrStudy().put("years", years).put("otherSeeds", 0);
        JsonNode published = result(api, "/lcr-studies", study.deepCopy().put("method", "GIVEN"));
        System.out.println("  LOLE at the published IRM and LCRs: " + published.get("reliability"));
        JsonNode own = result(
                api,
                "/lcr-studies",
                study.deepCopy()
                        .put("optimizeIrm", true)
                        .set("scenario", Json.MAPPER.createObjectNode().put("name", "Bare")));
        System.out.println("  IRM " + own.get("irm") + ", LCRs "
                + own.get("localities").findValues("lcr") + ", LOLE " + own.get("reliability"));
        ObjectNode accreditation =
                Json.MAPPER.createObjectNode().put("system", "new-york").put("years", years);
        accreditation.set("adjustmentsMw", published.get("adjustmentsMw")).putObject("criterion");
        if (years == BASE_YEARS) {
            accreditation.put("preset", "NYISO");
        } else {
            accreditation.set(
                    "candidates",
                    Json.MAPPER.readTree(Stream.of("F", "J", "K")
                            .map(NewYork2025Benchmark::fourHours)
                            .collect(joining(",", "[", "]"))));
        }
        result(api, "/accreditation-studies", accreditation)
                .get("candidates")
                .forEach(it -> System.out.println(
                        "  " + it.get("name") + " " + it.get("marginalFactor") + " " + it.get("elccMw")));
    }

    private static String fourHours(String zone) {
        return """
                {"name": "4-hour storage %1$s", "zone": "%1$s",
                 "storage": [{"name": "New", "zone": "%1$s", "dischargeMw": 100, "chargeMw": 100, "energyMwh": 400, "chargeEfficiency": 0.85}]}""".formatted(zone);
    }

    private static JsonNode result(Api api, String route, JsonNode request) {
        long start = System.nanoTime();
        JsonNode result = StudyRuns.result(api, route, request.toString());
        System.out.printf(
                Locale.ROOT,
                "  %s took %.0f s %s%n",
                route,
                (System.nanoTime() - start) / 1e9,
                result.get("warnings").findValuesAsString("code"));
        return result;
    }
}
