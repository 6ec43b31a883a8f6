package org.headroom.release;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What an OpenAPI contract lets a client rely on, as one line for each promise, so that two contracts can be compared. */
final class ContractPromises {
    private final SortedSet<String> promises = new TreeSet<>();

    private ContractPromises() {}

    static SortedSet<String> of(JsonNode contract) {
        ContractPromises all = new ContractPromises();
        contract.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, operation) -> all.addRoute(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
        contract.at("/components/schemas").forEachEntry(all::addSchema);
        return all.promises;
    }

    private void addRoute(String route, JsonNode operation) {
        String name = operation.get("operationId").asString();
        promises.add(name + " is " + route);
        promises.add(name + " needs the role " + operation.get("x-role").asString());
        for (JsonNode parameter : operation.path("parameters")) {
            String place = name + " " + parameter.get("in").asString() + " "
                    + parameter.get("name").asString();
            addSchema(place, parameter.get("schema"));
            if (!parameter.path("required").asBoolean(false)) {
                promises.add(place + " may be left out");
            }
        }
        addContent(name + " takes", operation.path("requestBody"));
        operation.get("responses").forEachEntry((status, answer) -> addContent(name + " answers " + status, answer));
    }

    private void addContent(String place, JsonNode body) {
        body.path("content").forEachEntry((type, media) -> addSchema(place + " " + type, media.path("schema")));
        body.path("headers").propertyNames().forEach(header -> promises.add(place + " with the header " + header));
    }

    private void addSchema(String place, JsonNode schema) {
        JsonNode type = schema.path("type");
        (type.isString() ? Stream.of(type) : type.valueStream())
                .forEach(name -> promises.add(place + " may be " + name.asString()));
        schema.optional("$ref")
                .ifPresent(ref -> promises.add(place + " is " + ref.asString().replaceFirst(".*/", "")));
        schema.path("enum").forEach(value -> promises.add(place + " may equal " + value.asString()));
        schema.optional("items").ifPresent(items -> addSchema(place + "[]", items));
        schema.optional("additionalProperties").ifPresent(values -> addSchema(place + "{}", values));
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asString).toList();
        schema.path("properties").forEachEntry((field, property) -> {
            promises.add(place + "." + field + " exists");
            if (!required.contains(field)) {
                promises.add(place + "." + field + " may be left out");
            }
            addSchema(place + "." + field, property);
        });
    }
}
