package org.headroom.market;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.testing.Json;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a clearing request from a short text. A line is a resource, or starts with a keyword; {@code interval}
 * starts the next one.
 *
 * <pre>
 * Steam  J  min=50 max=100 rate=5 energy=80@25,100@30 THIRTY=4 regulation=20@6+0.1
 * Peaker K max=50 offline start=10 up=2 down=2 initial=0
 * commit Steam online minUp=4 startup=900
 * path   A J 300 100
 * load   A=100 J=50
 * target NYCA.THIRTY=30 regulation=10
 * </pre>
 *
 * Targets not named are zero, unless the line says {@code target default}.
 */
final class MarketSheet {
    private static final Map<String, String> NUMBERS =
            Map.of("min", "minMw", "max", "maxMw", "rate", "responseRateMwPerMin", "start", "startMinutes");

    private static final Map<String, String> RAMP = Map.of(
            "up",
            "upMwPerMin",
            "down",
            "downMwPerMin",
            "initial",
            "initialMw",
            "startupMw",
            "startupMw",
            "shutdownMw",
            "shutdownMw");
    private static final Map<String, String> COMMITMENT = Map.of(
            "hours",
            "initialHours",
            "minUp",
            "minUpHours",
            "minDown",
            "minDownHours",
            "startup",
            "startupDollars",
            "minGen",
            "minGenDollarsPerHour");

    private final ObjectNode request = Json.MAPPER.createObjectNode();
    private ObjectNode interval;

    private MarketSheet(String market, String text) {
        request.put("market", market).putArray("resources");
        startInterval("2026-07-15T17:00:00-04:00", "5");
        text.lines()
                .map(line -> List.of(line.strip().split(" +", -1)))
                .forEach(words -> read(words.get(0), words.subList(1, words.size())));
    }

    static String dayAhead(String text) {
        return new MarketSheet("DAY_AHEAD", text).request.toString();
    }

    static String realTime(String text) {
        return new MarketSheet("REAL_TIME", text).request.toString();
    }

    static String commitment(String text) {
        return new MarketSheet("DAY_AHEAD", text).request.without("market").toString();
    }

    /** Intervals of one length from midnight, each with its load in zone A and then any further lines, split by tildes. */
    static String loads(int minutes, String... loadsMw) {
        Instant midnight = Instant.parse("2026-07-15T04:00:00Z");
        return IntStream.range(0, loadsMw.length)
                .mapToObj(t -> "%s %s %s\nload A=%s\n"
                        .formatted(
                                t == 0 ? "at" : "interval",
                                midnight.plusSeconds(60L * minutes * t),
                                minutes,
                                loadsMw[t].replace('~', '\n')))
                .collect(joining("", "\n", ""));
    }

    private void read(String first, List<String> words) {
        switch (first) {
            case "" -> {}
            case "rules" -> request.put("rules", words.get(0));
            case "stored-uncertainty" -> request.putObject("storedUncertainty");
            case "interval" -> startInterval(words.get(0), words.get(1));
            case "at" ->
                interval.put("start", words.get(0)).put("minutes", number(words.size() > 1 ? words.get(1) : "5"));
            case "commitment-from" -> request.put("commitmentFrom", words.get(0));
            case "real-time-commitment" ->
                request.putObject("realTimeCommitment").put("mode", words.get(0));
            case "thunderstorm" -> interval.put("thunderstormAlert", true);
            case "limit" ->
                interval.withArrayProperty("interfaceChanges")
                        .addObject()
                        .put("name", words.get(0))
                        .put("forwardMw", number(words.get(1)));
            case "commit" -> {
                ObjectNode unit = (request.has("realTimeCommitment")
                                ? request.withObjectProperty("realTimeCommitment")
                                : request)
                        .withArrayProperty("units")
                        .addObject()
                        .put("name", words.get(0))
                        .put("initialStatus", words.get(1).toUpperCase(Locale.ROOT));
                pairs(words.subList(2, words.size()), (name, value) -> {
                    if (name.equals("mustRun")) {
                        unit.put(name, true);
                    } else if (name.equals("cold")) {
                        String[] tier = value.split("@", 2);
                        unit.withArrayProperty("coldStarts")
                                .addObject()
                                .put("hoursOffline", number(tier[0]))
                                .put("coldStartDollars", number(tier[1]));
                    } else {
                        unit.put(COMMITMENT.get(name), number(value));
                    }
                });
            }
            case "load" ->
                pairs(words, (zone, mw) -> interval.withObjectProperty("loadMw").put(zone, number(mw)));
            case "target" -> pairs(words, this::target);
            case "uncertainty" -> pairs(words, (name, mw) -> grid("uncertaintyMw", name, mw));
            case "scarcity" -> {
                ObjectNode activation = interval.withArrayProperty("scarcity").addObject();
                words.get(0)
                        .chars()
                        .forEach(zone -> activation.withArrayProperty("zones").add(Character.toString(zone)));
                activation.put("expectedReductionMw", number(words.get(1))).put("availableCapacityMw", 0);
            }
            case "path" -> {
                ObjectNode path = request.withArrayProperty("interfaces").addObject();
                path.put("name", words.get(0) + words.get(1))
                        .put("from", words.get(0))
                        .put("to", words.get(1));
                path.put("forwardMw", number(words.get(2))).put("reverseMw", number(words.get(3)));
                words.stream().skip(4).forEach(price -> path.put("overloadPrice", number(price)));
            }
            case "change" ->
                describe(
                        interval.withArrayProperty("resourceChanges")
                                .addObject()
                                .put("name", words.get(0)),
                        words);
            default ->
                describe(
                        request.withArrayProperty("resources")
                                .addObject()
                                .put("name", first)
                                .put("zone", words.get(0)),
                        words);
        }
    }

    private void startInterval(String start, String minutes) {
        interval = request.withArrayProperty("intervals")
                .addObject()
                .put("start", start)
                .put("minutes", number(minutes));
        interval.putObject("loadMw");
        interval.putObject("targetsMw");
    }

    private void target(String name, String mw) {
        switch (name) {
            case "default" -> interval.remove("targetsMw");
            case "regulation" -> interval.put("regulationMw", number(mw));
            case "increment" -> interval.put("senyIncrementalMw", number(mw));
            default -> grid("targetsMw", name, mw);
        }
    }

    private void grid(String field, String name, String mw) {
        String[] regionAndProduct = name.split("\\.", 2);
        interval.withObjectProperty(field)
                .withObjectProperty(regionAndProduct[0])
                .put(regionAndProduct[1], number(mw));
    }

    private static void describe(ObjectNode resource, List<String> words) {
        pairs(words.subList(1, words.size()), (name, value) -> {
            switch (name) {
                case "offline", "online" -> resource.put("status", name.toUpperCase(Locale.ROOT));
                case "up", "down", "initial", "startupMw", "shutdownMw" ->
                    resource.withObjectProperty("ramp").put(RAMP.get(name), number(value));
                case "shared" -> resource.withObjectProperty("ramp").put("sharedWithReserve", true);
                case "chargeMw", "energyMwh", "initialMwh", "finalMwh", "roundTripEfficiency" ->
                    resource.put("type", "STORAGE")
                            .withObjectProperty("storage")
                            .put(name, number(value));
                case "fixed" -> resource.put("fixedSchedule", true);
                case "type" -> resource.put("type", value);
                case "SPIN", "TEN", "THIRTY" ->
                    resource.withObjectProperty("reserveOffer").put(name, number(value));
                case "energy" ->
                    Stream.of(value.split(",", -1))
                            .map(block -> block.split("@", 2))
                            .forEach(block -> resource.withArrayProperty("energyOffer")
                                    .addObject()
                                    .put("upToMw", number(block[0]))
                                    .put("price", number(block[1])));
                case "regulation" -> {
                    String[] offer = value.split("[@+]", 3);
                    resource.putObject("regulationOffer")
                            .put("mw", number(offer[0]))
                            .put("capacityPrice", number(offer[1]))
                            .put("movementPrice", number(offer[2]));
                }
                default -> resource.put(NUMBERS.getOrDefault(name, name), number(value));
            }
        });
    }

    private static void pairs(List<String> words, BiConsumer<String, String> reader) {
        words.stream().map(word -> (word + "=").split("=", 3)).forEach(pair -> reader.accept(pair[0], pair[1]));
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }
}
