package org.headroom.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Seeded damage to a valid request: odd values where its schema allows them, wrong ones where it does not, and broken files. */
public record Mutations(JsonNode contract, Random random) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<Double> NUMBERS = List.of(
            0.0,
            0.0,
            -0.0,
            1.0,
            -1.0,
            0.5,
            1e-9,
            1e-300,
            0.999999,
            2.0,
            60.0,
            1e3,
            2e5,
            -1e4,
            1e15,
            1e308,
            Double.NaN,
            Double.POSITIVE_INFINITY);
    private static final List<Long> INTEGERS = List.of(
            0L,
            1L,
            2L,
            -1L,
            24L,
            2025L,
            2099L,
            100_000L,
            (long) Integer.MAX_VALUE,
            (long) Integer.MIN_VALUE,
            Long.MAX_VALUE);
    private static final List<String> TIMES = List.of(
            "2026-07-15",
            "2026-11-01",
            "2026-02-30",
            "2026-07-15T17:05:00-04:00",
            "2026-11-01T01:00:00-05:00",
            "2026-03-08T02:30:00",
            "1990-01-01T00:00:00-05:00",
            "2099-12-31T23:59:59.999999999-05:00",
            "+999999999-12-31T23:59:59Z",
            "+999999999-12-31",
            "-0001-01-01T00:00Z",
            "999999999999999999");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "A",
            "J",
            "NYCA",
            "City",
            "2025",
            "=1+1",
            "a,b",
            "\"",
            "'; --",
            "%s%n",
            "a/~b",
            "\0",
            "\ud800",
            "\u00e9\u202e",
            "x".repeat(300),
            "1e999",
            "-",
            "0",
            "00000000-0000-0000-0000-000000000000",
            "AAAAAAAAAAAAAAAAAAAAAAAAAAA");

    /** A value of the schema's type, or now and then of another. */
    public JsonNode value(JsonNode given, int depth) {
        JsonNode schema = resolved(given);
        if (schema.has("enum") && random.nextInt(8) > 0) {
            return pick(schema.get("enum").valueStream().toList());
        }
        String type = random.nextInt(12) == 0
                ? pick(List.of("number", "string", "boolean", "array", "object", "null"))
                : (schema.path("type").isArray() ? schema.at("/type/0") : schema.path("type")).asString("object");
        return switch (type) {
            case "number" -> NODES.numberNode(pick(NUMBERS));
            case "integer" -> NODES.numberNode(pick(INTEGERS));
            case "boolean" -> NODES.booleanNode(random.nextBoolean());
            case "string" ->
                NODES.stringNode(pick(
                        schema.path("format").asString("").startsWith("date") || random.nextInt(4) == 0
                                ? TIMES
                                : WORDS));
            case "array" ->
                NODES.arrayNode()
                        .addAll(Stream.generate(() -> value(schema.path("items"), depth + 1))
                                .limit(depth > 3 ? 0 : random.nextInt(3))
                                .toList());
            case "object" -> {
                ObjectNode object = NODES.objectNode();
                schema.path("required")
                        .forEach(name -> object.set(name.asString(), value(field(schema, name.asString()), depth + 1)));
                if (schema.has("additionalProperties")) {
                    object.set(pick(WORDS), value(schema.get("additionalProperties"), depth + 1));
                }
                yield object;
            }
            default -> NODES.nullNode();
        };
    }

    /** A copy with one value changed, added, repeated or removed. */
    public JsonNode changed(JsonNode node, JsonNode given) {
        JsonNode schema = resolved(given);
        if (node instanceof ObjectNode object && !object.isEmpty() && random.nextInt(30) > 0) {
            String name = pick(
                    List.copyOf((schema.has("properties") && random.nextInt(3) == 0 ? schema.get("properties") : object)
                            .propertyNames()));
            ObjectNode copy = object.deepCopy();
            return random.nextInt(15) == 0
                    ? copy.without(name)
                    : copy.set(name, changed(object.path(name), field(schema, name)));
        } else if (node instanceof ArrayNode array && !array.isEmpty() && random.nextInt(12) > 0) {
            int i = random.nextInt(array.size());
            ArrayNode copy = array.deepCopy();
            switch (random.nextInt(10)) {
                case 0 -> copy.remove(i);
                case 1 -> copy.add(array.get(i));
                default -> copy.set(i, changed(array.get(i), schema.path("items")));
            }
            return copy;
        }
        return value(schema, 0);
    }

    /** A text file with one cell or line changed. */
    public String changed(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        if (lines.isEmpty()) {
            return text;
        }
        int line = random.nextInt(lines.size());
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(line, pick(lines));
            default -> {
                String[] cells = lines.get(line).split(",", -1);
                cells[random.nextInt(cells.length)] =
                        String.valueOf(pick(pick(List.<List<?>>of(NUMBERS, NUMBERS, INTEGERS, TIMES, WORDS))));
                lines.set(line, String.join(",", cells));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    /** Cut short, or with a byte changed. */
    public byte[] damaged(byte[] bytes) {
        byte[] copy = bytes.clone();
        int at = random.nextInt(bytes.length);
        copy[at] = (byte) random.nextInt();
        return random.nextInt(4) == 0 ? Arrays.copyOf(copy, at) : copy;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? contract.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private static JsonNode field(JsonNode schema, String name) {
        return schema.has("properties") ? schema.get("properties").path(name) : schema.path("additionalProperties");
    }
}
