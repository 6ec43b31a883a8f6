package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** The OpenAPI contract, as the running service gives it. */
public record Contract(Api api, JsonNode json) {
    public record Route(String method, String path, JsonNode operation) {
        public String name() {
            return operation.get("operationId").asString();
        }

        /** By media type. */
        public Map<String, JsonNode> examples() {
            Map<String, JsonNode> examples = new TreeMap<>();
            operation
                    .at("/requestBody/content")
                    .forEachEntry((type, media) -> media.optional("example").ifPresent(it -> examples.put(type, it)));
            return examples;
        }
    }

    /** Each needs only what those before it have stored. */
    private static final List<String> FIRST = List.of(
            "postHistory",
            "enterStatistics",
            "postForecasts",
            "importNyiso",
            "postOffers",
            "putRuleSet",
            "putSystem",
            "putHistoricalLoad",
            "putGenerators",
            "putNetworkCase",
            "clearMarket",
            "startAdequacyStudy",
            "startCommitmentStudy",
            "startReplayStudy");

    public static Contract of(Api api) {
        return new Contract(api, api.send("GET", "/v3/api-docs", new byte[0]).json());
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        json.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
        assertThat(routes).isNotEmpty();
        return routes;
    }

    /** Sends each route's examples, checks that they work, and gives the path and query that each was sent to. */
    public Map<Route, String> runExamples() {
        List<Route> routes = routes();
        routes.sort(Comparator.comparing(
                        (Route route) -> FIRST.contains(route.name()) ? FIRST.indexOf(route.name()) : FIRST.size())
                .thenComparing(route -> route.method.equals("GET")));
        // Before anything is stored, so that the other examples keep their data.
        routes.sort(Comparator.comparing(route -> !route.method.equals("DELETE")));
        // An id cannot be known beforehand, so routes that take one get that of the newest result.
        Map<String, String> ids = new HashMap<>();
        Map<Route, String> paths = new LinkedHashMap<>();
        for (Route route : routes) {
            String path = withExampleParameters(route, idFor(route, ids));
            paths.put(route, path);
            if (route.operation.has("requestBody")) {
                assertThat(route.examples()).as(path).isNotEmpty();
            } else {
                // The example study is so short that it may end before it can be cancelled.
                assertThat(api.send(route.method, path, new byte[0]).status())
                        .as(path)
                        .isIn(200, route.name().equals("cancelStudy") ? 409 : 200);
            }
            route.examples()
                    .forEach((type, example) -> api.with("Content-Type", type)
                            .send(
                                    route.method,
                                    path,
                                    (example.isString() ? example.asString() : example.toString()).getBytes(UTF_8))
                            .succeeded()
                            .headers("Location")
                            .forEach(location -> ids.put(
                                    location.substring(0, location.lastIndexOf('/')),
                                    location.substring(location.lastIndexOf('/') + 1))));
        }
        return paths;
    }

    private String idFor(Route route, Map<String, String> ids) {
        if (route.path.contains("/settlement")) {
            return firstStudy("COMMITMENT").requiredAt("/result/clearing").asString();
        } else if (route.path.contains("/replay-studies/")) {
            return firstStudy("REPLAY").get("id").asString();
        }
        return ids.get(route.path.split("/\\{", 2)[0]);
    }

    private JsonNode firstStudy(String kind) {
        String study = api.get("/studies?kind=" + kind).texts("id").get(0);
        return api.with("Prefer", "wait=60").get("/studies/" + study).json();
    }

    private static String withExampleParameters(Route route, String id) {
        String path = route.path;
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode parameter : route.operation.path("parameters")) {
            String name = parameter.get("name").asString();
            if (parameter.get("in").asString().equals("path")) {
                path = path.replace(
                        "{" + name + "}",
                        name.equals("id") ? id : parameter.required("example").asString());
            } else if (parameter.has("example")) {
                query.add(name + "=" + parameter.get("example").asString());
            }
        }
        return path + query;
    }
}
