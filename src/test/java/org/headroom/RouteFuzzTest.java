package org.headroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Contract;
import org.headroom.testing.Mutations;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** Every route, and so every parser behind one, under seeded damage. -Dheadroom.fuzz.tries and .seed make a longer or another run. */
class RouteFuzzTest extends ServiceTest {
    private static final int USUAL_TRIES = 15;
    private static final int TRIES = Integer.getInteger("headroom.fuzz.tries", USUAL_TRIES);
    private static final long SEED = Long.getLong("headroom.fuzz.seed", 1);

    /** As JSON or CSV would write one. */
    private static final Pattern NOT_A_NUMBER = Pattern.compile("[:,\\[]\"?(NaN|-?Infinity)\"?[,}\\]\r]");

    private final Map<String, String> faults = new TreeMap<>();
    private int sent;
    private int accepted;

    @Test
    void noRequestBreaksItHangsItOrGetsANaN() {
        Contract contract = Contract.of(api);
        contract.runExamples().forEach((route, path) -> {
            Mutations mutations = new Mutations(
                    contract.json(), new Random(SEED * 31 + route.name().hashCode()));
            for (int i = 0; i < triesOf(route); i++) {
                tryOne(route, path, mutations);
            }
        });

        System.out.printf("%s requests were sent, and %s accepted%n", sent, accepted);
        assertThat(faults)
                .withFailMessage(() -> String.join("\n", faults.values()))
                .isEmpty();
        assertThat(accepted)
                .as("many requests get past the checks, to the calculations")
                .isGreaterThan(5 * TRIES);
    }

    /** A long run gives fewer to the routes that start studies, as each that is accepted may take a second. */
    private static int triesOf(Contract.Route route) {
        if (route.examples().isEmpty()) {
            return TRIES / 2;
        }
        return route.name().startsWith("start") ? Math.max(USUAL_TRIES, TRIES / 5) : TRIES;
    }

    private void tryOne(Contract.Route route, String examplePath, Mutations mutations) {
        Random random = mutations.random();
        boolean changesPath = route.examples().isEmpty() || random.nextInt(8) == 0;
        String path = changesPath ? changed(route, examplePath, mutations) : examplePath;
        Api client = api.with("Prefer", "wait=1");
        byte[] body = new byte[0];
        if (!route.examples().isEmpty()) {
            String type = mutations.pick(List.copyOf(route.examples().keySet()));
            JsonNode example = route.examples().get(type);
            for (int changes = changesPath ? 0 : 1 + random.nextInt(4) / 3; changes > 0; changes--) {
                example = type.contains("json")
                        ? mutations.changed(
                                example,
                                route.operation()
                                        .at("/requestBody/content")
                                        .get(type)
                                        .get("schema"))
                        : StringNode.valueOf(mutations.changed(example.asString()));
            }
            body = (type.contains("json")
                            ? example.toString().replaceAll("\"(NaN|Infinity)\"", "$1")
                            : example.asString())
                    .getBytes(UTF_8);
            body = switch (body.length == 0 ? -1 : random.nextInt(16)) {
                case 0 -> mutations.damaged(body);
                case 1 -> mutations.damaged(Zips.of(Map.of("file.csv", body)));
                default -> body;
            };
            client = client.with("Content-Type", type);
        }
        judge(client.send(route.method(), path, body), route.name(), path + " " + new String(body, UTF_8));
    }

    private static String changed(Contract.Route route, String path, Mutations mutations) {
        List<JsonNode> parameters = route.operation()
                .path("parameters")
                .valueStream()
                .filter(it -> !it.get("in").asString().equals("header"))
                .toList();
        if (parameters.isEmpty()) {
            return path;
        }
        JsonNode parameter = mutations.pick(parameters);
        String name = parameter.get("name").asString();
        JsonNode schema = parameter.get("schema");
        JsonNode value = mutations.value(schema.has("items") ? schema.get("items") : schema, 0);
        String text = URLEncoder.encode(value.isString() ? value.asString() : value.toString(), UTF_8);
        if (parameter.get("in").asString().equals("query")) {
            String others = path.replaceAll("&" + name + "=[^&]*|(?<=\\?)" + name + "=[^&]*&?", "");
            return others + (others.endsWith("?") ? "" : others.contains("?") ? "&" : "?") + name + "=" + text;
        }
        String before = route.path().substring(0, route.path().indexOf('{'));
        return before + text + path.substring(before.length()).replaceFirst("^[^/?]*", "");
    }

    /** A hang ends in the client's time limit. A study that is long by request is cancelled. */
    private void judge(Answer answer, String route, String request) {
        String text = answer.text();
        sent++;
        accepted += answer.status() < 300 ? 1 : 0;
        if (answer.status() == 202) {
            api.send("POST", answer.headers("Location").get(0) + "/cancel", new byte[0]);
        }
        if (answer.status() >= 500
                || text.contains("urn:headroom:problem:internal")
                || (answer.status() < 300 && NOT_A_NUMBER.matcher(text).find())) {
            faults.putIfAbsent(route + answer.status(), "%s gave %s to %s".formatted(route, answer.status(), request));
        }
    }
}
