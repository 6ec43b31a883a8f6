package org.headroom.nyiso;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import tools.jackson.databind.JsonNode;

/** NYISO's files for December 2019, from the reference data. */
public final class December2019 {
    private December2019() {}

    public static Path offers() {
        return file("20191201biddata_genbids_csv.zip");
    }

    /** All that a scored replay needs besides the offers. */
    public static void importTheRest(Api api) {
        Stream.of(
                        file("20210101biddata_ucdata_csv.zip"),
                        file("201912damlbmp_zone.zip"),
                        file("damasp-2019-12-09-to-22.csv"),
                        ReferenceData.file("nyiso/load/20191201isolf_csv.zip"))
                .forEach(file -> api.post("/imports/nyiso", file).succeeded());
    }

    /** Replays days of the month, with net imports from the scheduled flows. */
    public static JsonNode replay(Api api, int firstDay, int lastDay, Map<String, Double> constantPrices)
            throws IOException {
        Map<String, Double> imports = new TreeMap<>();
        for (String line : Files.readAllLines(file("interface-flows-hourly.csv"))) {
            String[] cells = line.split(",", -1);
            if (cells[1].startsWith("SCH") && !cells[1].contains("HQ_IMPORT_EXPORT")) {
                imports.merge(cells[0], Double.parseDouble(cells[2]), Double::sum);
            }
        }
        String request = Json.MAPPER.writeValueAsString(Map.of(
                "from", LocalDate.of(2019, 12, firstDay),
                "to", LocalDate.of(2019, 12, lastDay),
                "constantPrices", constantPrices,
                "netImportsMw",
                        imports.entrySet().stream()
                                .map(hour -> Map.of(
                                        "hourBeginning",
                                        hour.getKey(),
                                        "mw",
                                        Math.round(100 * hour.getValue()) / 100.0))
                                .toList()));
        return api.with("Prefer", "wait=280")
                .post("/replay-studies", request)
                .json()
                .required("result");
    }

    private static Path file(String name) {
        return ReferenceData.file("nyiso/december-2019/" + name);
    }
}
