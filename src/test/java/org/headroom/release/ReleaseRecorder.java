package org.headroom.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Zone;
import org.headroom.testing.Api;
import org.headroom.testing.Contract;
import org.headroom.testing.Json;
import tools.jackson.databind.JsonNode;

/**
 * Fills a running release, which must be empty, with synthetic rows of every kind. Then it saves that release's backup, answers and
 * contract for {@link ReleasesTest}. The arguments are the release's port and the folder to write.
 */
public final class ReleaseRecorder {
    private static final String DAY = "from=2026-07-15&to=2026-07-15";
    private static final Map<String, String> KEYED_EXAMPLES = Map.of(
            "postHistory",
            "POST /history",
            "postForecasts",
            "POST /forecasts",
            "computeStatistics",
            "POST /statistics",
            "enterStatistics",
            "PUT /statistics/2023",
            "putRuleSet",
            "PUT /rule-sets/keyed",
            "putSystem",
            "PUT /systems/keyed",
            "putNetworkCase",
            "PUT /network-cases/keyed",
            "clearMarket",
            "POST /clearings",
            "startSensitivityStudy",
            "POST /sensitivity-studies",
            "startCommitmentStudy",
            "POST /commitment-studies");
    private static final String SCARCE_INTERVAL = """
            {"market": "REAL_TIME",
             "resources": [
               {"name": "Hydro", "zone": "A", "maxMw": 900, "responseRateMwPerMin": 9, "energyOffer": [{"upToMw": 900, "price": 20}],
                "regulationOffer": {"mw": 40, "capacityPrice": 6, "movementPrice": 0.1}},
               {"name": "Battery", "zone": "J", "type": "STORAGE", "minMw": -50, "maxMw": 50, "energyOffer": [{"upToMw": 50, "price": 90}]},
               {"name": "Peaker", "zone": "J", "status": "OFFLINE", "maxMw": 100, "startMinutes": 10}],
             "interfaces": [{"name": "West to city", "from": "A", "to": "J", "forwardMw": 300, "reverseMw": 300, "overloadPrice": 4000}],
             "intervals": [{"start": "2026-07-15T17:05:00-04:00", "minutes": 5, "loadMw": {"A": 300, "J": 400}, "regulationMw": 30,
               "scarcity": [{"zones": ["J"], "expectedReductionMw": 200, "availableCapacityMw": 50}],
               "resourceChanges": [{"name": "Hydro", "maxMw": 850}]}]}""";

    private static final String UNCERTAIN_HOUR = """
            {"market": "DAY_AHEAD", "storedUncertainty": {},
             "resources": [{"name": "Steam", "zone": "J", "maxMw": 900, "energyOffer": [{"upToMw": 900, "price": 30}]}],
             "intervals": [{"start": "2026-07-15T17:00:00-04:00", "minutes": 60, "loadMw": {"J": 400}}]}""";

    private final Api api;
    private final List<Exchange> exchanges = new ArrayList<>();

    private ReleaseRecorder(Api api) {
        this.api = api;
    }

    public static void main(String[] arguments) throws IOException {
        new ReleaseRecorder(new Api(Integer.parseInt(arguments[0]))).saveTo(Path.of(arguments[1]));
    }

    private void saveTo(Path folder) throws IOException {
        Contract contract = Contract.of(api);
        Map<Contract.Route, String> examples = contract.runExamples();
        storeWithKeys(contract);
        storeWhatTheExamplesLack();
        api.get("/studies").texts("id").forEach(this::recordStudy);
        api.get("/clearings").texts("id").forEach(this::recordClearing);
        examples.forEach((route, path) -> {
            if (route.method().equals("GET") && !route.name().equals("getBackup")) {
                record(path.substring("/api/v1".length()));
            }
        });
        record("/posted-prices?market=DAY_AHEAD&" + DAY);
        record("/history?from=2024-07-15&to=2024-07-15");
        record("/statistics/2024");
        record("/rule-sets/higher-steps");
        record("/rule-sets/2019?version=1");
        record("/systems/two-zones?version=1");

        Files.createDirectories(folder);
        Files.write(
                folder.resolve("backup.zip"),
                api.get("/backup").succeeded().response().body());
        Files.write(
                folder.resolve("answers.jsonl"),
                exchanges.stream().map(Json.MAPPER::writeValueAsString).toList());
        Files.write(folder.resolve("contract.txt"), ContractPromises.of(contract.json()));
    }

    private void storeWithKeys(Contract contract) {
        for (Contract.Route route : contract.routes()) {
            if (KEYED_EXAMPLES.containsKey(route.name())) {
                String[] target = KEYED_EXAMPLES.get(route.name()).split(" ", 2);
                JsonNode example = route.examples().values().iterator().next();
                String body = example.isString() ? example.asString() : example.toString();
                exchanges.add(Exchange.ofKeyed(api, target[0], target[1], route.name(), body));
            }
        }
    }

    private void storeWhatTheExamplesLack() {
        exchanges.add(Exchange.ofKeyed(api, "POST", "/imports/nyiso", "real-time", prices("17:05:00", true)));
        api.post("/imports/nyiso", prices("17:00", false)).succeeded();
        api.post("/clearings", SCARCE_INTERVAL).succeeded();
        api.post("/clearings", UNCERTAIN_HOUR).succeeded();

        String beforeRevision = Instant.now().toString();
        api.post("/forecasts", "hourBeginning,zone,component,forecastMw\n2026-07-15T17:00-04:00,J,NET_LOAD,10450")
                .succeeded();
        record("/forecasts?" + DAY + "&asOf=" + beforeRevision);
        record("/requirements?" + DAY + "&asOf=" + beforeRevision);

        String endless = api.post("/adequacy-studies", "{\"system\": \"two-zones\", \"years\": 10000000}")
                .json()
                .get("id")
                .asString();
        api.post("/studies/" + endless + "/cancel", "").succeeded();
        // No branch carries this much of the transfer, so the study fails.
        api.post(
                        "/import-limit-studies",
                        "{\"networkCase\": \"four-buses\", \"locality\": {\"areas\": [2]}, \"minShiftFactor\": 1}")
                .succeeded();
    }

    /** Every figure differs, so that none can be read in another's place. */
    private static String prices(String time, boolean movement) {
        StringBuilder file = new StringBuilder(
                "Time Stamp,Name,10 Min Spinning Reserve ($/MWHr),10 Min Non-Synchronous Reserve ($/MWHr),"
                        + "30 Min Operating Reserve ($/MWHr),NYCA Regulation Capacity ($/MWHr)"
                        + (movement ? ",NYCA Regulation Movement ($/MW)" : ""));
        for (Zone zone : Zone.ALL) {
            int step = zone.ordinal();
            file.append("\n07/15/2026 %s,%s,%s,%s,%s,9.5%s"
                    .formatted(time, zone.alias(), 60 + step, 40 + step, 20 + step, movement ? ",0.2" : ""));
        }
        return file.toString();
    }

    private void recordStudy(String id) {
        api.with("Prefer", "wait=120").get("/studies/" + id).succeeded();
        record("/studies/" + id);
        api.get("/studies?partOf=" + id).texts("id").forEach(this::recordStudy);
    }

    private void recordClearing(String id) {
        Stream.of("", "/request", "/schedules", "/constraints").forEach(part -> record("/clearings/" + id + part));
    }

    private void record(String route) {
        if (exchanges.stream()
                .noneMatch(exchange -> exchange.key() == null && exchange.path().equals(route))) {
            exchanges.add(Exchange.ofGet(api, route));
        }
    }
}
