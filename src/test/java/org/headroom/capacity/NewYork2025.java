package org.headroom.capacity;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The case for capability year 2025/26, built from the reference data on the assumptions in docs/how-to/new-york-2025.md. */
public final class NewYork2025 {
    public static final String EFORD =
            "ST:0.2136,ST100:0.1123,ST200:0.1035,ST300:0.1036,ST400:0.149,ST600:0.186,ST800:0.131,CC:0.0491,"
                    + "GT:0.1591,GT20:0.1083,GT50:0.0903,JE:0.1692,JE20:0.0925,IC:0.0632,NP:0.0238,NB:0.0177,HY:0.1579,HY30:0.0492,"
                    + "PS:0.0827,ES:0.0827,CABLE:0.05,IMPORT:0.02";

    private static final List<String> ZONES = List.of("A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K");
    private static final double[] BINS = {0.0062, 0.0606, 0.2417, 0.383, 0.2417, 0.0606, 0.0062};
    private static final double Z_90 = 1.2816;
    private static final double Z_99 = 2.3263;
    private static final double DERATE = 0.0289;

    private static final String IMPORTS = """
            Cross Sound,K,,CABLE,,,,,,,330,330,,
            Neptune,K,,CABLE,,,,,,,660,660,,
            Linden VFT,J,,CABLE,,,,,,,315,315,,
            HTP,J,,CABLE,,,,,,,85,85,,
            Other purchases,D,,IMPORT,,,,,,,378.7,378.7,,
            """;

    private static final String TIES = """
            name,from,to,forwardMw,reverseMw,eford,meanRepairHours
            Dysinger East,A,B,3200,99999,,
            West Central,B,C,99999,99999,,
            Volney East,C,E,99999,99999,,
            Moses South,D,E,3150,1600,,
            Central East,E,F,3505,99999,,
            Rest of Total East,E,G,4045,99999,,
            Capital to Hudson Valley,F,G,99999,99999,,
            UPNY-ConEd,G,H,7295,99999,,
            Millwood South,H,I,99999,99999,,
            Dunwoodie South 1,I,J,1150,1150,0.02,240
            Dunwoodie South 2,I,J,1150,1150,0.02,240
            Dunwoodie South 3,I,J,1150,1150,0.02,240
            Dunwoodie South 4,I,J,1150,1150,0.02,240
            Long Island 1,I,K,653,9,0.06,240
            Long Island 2,I,K,640,9,0.06,240
            J to K,J,K,320,104,,
            """;

    /** A third of the limits from Ontario, PJM, Quebec and New England. */
    private static final Map<String, Double> ASSISTANCE_MW =
            new TreeMap<>(Map.of("A", 666.7, "G", 666.7, "D", 500.0, "F", 466.6));

    private NewYork2025() {}

    /** By file name, every table that the case is built from. */
    public static Map<String, String> tables() {
        Map<String, String> tables = new HashMap<>();
        tables.put("load-hourly.csv", read("load-hourly.csv"));
        tables.put("load.json", """
                {"years": [2024], "firstDay": "2025-01-01", "coincident": true, "peaksMw": %s, "winterPeaksMw": %s}""".formatted(
                        Json.MAPPER.writeValueAsString(byZone("summer coincident peak,2025")),
                        Json.MAPPER.writeValueAsString(byZone("winter coincident peak,2025-26"))));
        tables.put("load-bins.csv", loadBins());
        tables.put("generators.csv", read("generators.csv").strip() + "\n" + IMPORTS);
        tables.put("profile-shapes.csv", shapes());
        tables.put("ties.csv", TIES);
        tables.put(
                "demand-response.csv",
                "name,zone,capacityMw,hoursPerCall\n"
                        + rows(byZone("summer special case resources,2025"), "SCR %1$s,%1$s,%2$s,4"));
        tables.put("emergency-steps.csv", emergencySteps(1));
        tables.put("lcr-study.json", lcrStudy().toString());
        return tables;
    }

    /** The load must have been stored, by {@link #storeLoad}. Gives the answer to the last table. */
    public static JsonNode build(Api api, String system, Map<String, String> tables, String eford) {
        String route = "/systems/" + system + "/";
        api.put(route + "historical-load", tables.get("load.json")).succeeded();
        api.put(
                        route + "generators?meanRepairHours=50,NP:300,NB:300,CABLE:240&storageHours=PS:8,ES:4&eford="
                                + eford,
                        tables.get("generators.csv"))
                .succeeded();
        Stream.of("load-bins", "profile-shapes", "demand-response", "emergency-steps", "zones")
                .filter(part -> tables.containsKey(part + ".csv"))
                .forEach(
                        part -> api.put(route + part, tables.get(part + ".csv")).succeeded());
        return api.put(route + "ties", tables.get("ties.csv")).succeeded().json();
    }

    public static void storeLoad(Api api) {
        api.post("/history?field=actualMw", read("load-hourly.csv")).succeeded();
    }

    /** With assistance from neighbours at so many times the usual. */
    public static String emergencySteps(double assistance) {
        Map<String, Double> reliefMw = byZone("summer coincident peak,2025");
        reliefMw.replaceAll((zone, mw) -> 0.02 * mw);
        Map<String, Double> lentMw = new TreeMap<>(ASSISTANCE_MW);
        lentMw.replaceAll((zone, mw) -> assistance * mw);
        return "step,name,zone,capacityMw\n" + rows(reliefMw, "1,Voltage reduction and appeals,%s,%s")
                + rows(lentMw, "2,Assistance,%s,%s");
    }

    /** Tables that make the emergency steps' MW always available, and so used before storage and demand response. */
    public static Map<String, String> stepsBeforeStorage() {
        Map<String, Double> mw = byZone("summer coincident peak,2025");
        mw.replaceAll((zone, peakMw) -> 0.02 * peakMw + ASSISTANCE_MW.getOrDefault(zone, 0.0));
        return Map.of(
                "zones.csv",
                "name,emergencyMw\n" + rows(mw, "%s,%s"),
                "emergency-steps.csv",
                "step,name,zone,capacityMw\n1,None,A,0");
    }

    /** Each locality's lcr is the published one, which a search takes only as its start. */
    public static ObjectNode lcrStudy() {
        return (ObjectNode) Json.MAPPER.readTree(
                """
                {"system": "new-york", "irm": 0.244, "peakLoadMw": 31471, "levelOfExcessMw": 200, "netCone": [{"mw": 39150, "dollarsPerKwYear": 50.55}],
                 "localities": [
                  {"name": "G-J", "zones": ["G", "H", "I", "J"], "peakLoadMw": 15203, "lcr": 0.788, "levelOfExcessMw": 200,
                   "transmissionSecurity": {"importLimitMw": 4500, "eford": %s, "specialCaseResourcesMw": 569.3},
                   "netCone": [{"mw": 11980, "dollarsPerKwYear": 50.66}]},
                  {"name": "J", "zones": ["J"], "peakLoadMw": 11048, "lcr": 0.785, "levelOfExcessMw": 200, "floor": %s,
                   "netCone": [{"mw": 8673, "dollarsPerKwYear": 140.47}]},
                  {"name": "K", "zones": ["K"], "peakLoadMw": 5092, "lcr": 1.065, "levelOfExcessMw": 200, "floor": %s,
                   "netCone": [{"mw": 5423, "dollarsPerKwYear": 49.61}]}]}""".formatted(DERATE, 0.718 / (1 - DERATE) + 478.7 / 11_048, 0.939 / (1 - DERATE) + 30.6 / 5_092));
    }

    private static String loadBins() {
        Map<String, Double> forecast = byZone("summer coincident peak,2025");
        Map<String, Double> low = byZone("summer coincident peak 10th percentile,2025");
        Map<String, Double> high = byZone("summer coincident peak 90th percentile,2025");
        Map<String, Double> extreme = byZone("summer coincident peak 99th percentile,2025");
        StringBuilder table = new StringBuilder("bin,probability,zone,multiplier\n");
        for (int bin = 0; bin < BINS.length; bin++) {
            double z = bin - 3.0;
            for (String zone : ZONES) {
                double mw = z > Z_90
                        ? high.get(zone) + (z - Z_90) / (Z_99 - Z_90) * (extreme.get(zone) - high.get(zone))
                        : forecast.get(zone)
                                + Math.abs(z) / Z_90 * ((z < 0 ? low : high).get(zone) - forecast.get(zone));
                table.append("%s,%s,%s,%s\n".formatted(bin + 1, BINS[bin], zone, mw / forecast.get(zone)));
            }
        }
        return table.toString();
    }

    /** The sun is up for 9 to 15 hours, round noon in standard time. */
    private static String shapes() {
        List<String> wind = read("wind-2021-hourly.csv").lines().skip(1).toList();
        StringBuilder table = new StringBuilder("hour,Land wind,Offshore wind,Solar\n");
        for (int hour = 0; hour < wind.size(); hour++) {
            double share = Math.min(
                    1,
                    Double.parseDouble(wind.get(hour).substring(wind.get(hour).indexOf(',') + 1)) / 2_000);
            double daylight = 12 + 3 * Math.cos(2 * Math.PI * (hour / 24.0 - 172) / 365);
            double fromNoon = Math.abs(hour % 24 + 0.5 - 12);
            double solar = fromNoon < daylight / 2 ? 0.7 * Math.cos(Math.PI * fromNoon / daylight) : 0;
            table.append(String.format(
                    Locale.ROOT, "%d,%.4f,%.4f,%.4f\n", hour + 1, share, Math.min(1, 1.5 * share), solar));
        }
        return table.toString();
    }

    private static Map<String, Double> byZone(String quantityAndYear) {
        String[] cells = read("zones.csv")
                .lines()
                .filter(line -> line.startsWith(quantityAndYear + ","))
                .findFirst()
                .orElseThrow()
                .split(",", -1);
        Map<String, Double> mw = new TreeMap<>();
        ZONES.forEach(zone -> mw.put(zone, Double.valueOf(cells[3 + ZONES.indexOf(zone)])));
        return mw;
    }

    private static String rows(Map<String, Double> mwByZone, String format) {
        return mwByZone.entrySet().stream()
                .map(zone -> format.formatted(zone.getKey(), zone.getValue()) + "\n")
                .collect(joining());
    }

    private static String read(String file) {
        try {
            return Files.readString(ReferenceData.file("new-york-2025/" + file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
