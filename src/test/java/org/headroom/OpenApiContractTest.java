package org.headroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.headroom.testing.GeneratedFile;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The committed contract is the one served, and it can be relied on. */
class OpenApiContractTest extends ServiceTest {
    private record Route(String method, String path, JsonNode operation) {
        String name() {
            return operation.get("operationId").asString();
        }
    }

    @Test
    void committedContractIsCurrent() throws IOException {
        GeneratedFile.assertCurrent(
                "openapi/headroom.json",
                api.send("GET", "/v3/api-docs", new byte[0]).succeeded().text().replace("\r\n", "\n") + "\n");
    }

    @Test
    void swaggerUiIsServed() {
        assertThat(api.send("GET", "/swagger-ui/index.html", new byte[0])
                        .succeeded()
                        .text())
                .contains("swagger-ui");
    }

    @Test
    void everyRouteParameterAndFieldIsDescribed() {
        List<String> bare = new ArrayList<>();
        for (Route route : routes()) {
            if (!route.operation.has("summary")) {
                bare.add(route.path);
            }
            route.operation
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> !parameter.has("description"))
                    .forEach(parameter -> bare.add(route.path + "?" + parameter.get("name")));
        }
        contract()
                .at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    if (!property.has("description")) {
                        bare.add(name + "." + field);
                    }
                }));
        assertThat(bare).isEmpty();
    }

    @Test
    void everyExampleWorks() {
        // Each needs only what those before it have stored.
        List<String> first = List.of(
                "postHistory",
                "enterStatistics",
                "postForecasts",
                "putRuleSet",
                "putSystem",
                "putNetworkCase",
                "clearMarket",
                "startAdequacyStudy",
                "startCommitmentStudy");
        List<Route> routes = new ArrayList<>(routes());
        routes.sort(Comparator.comparing(
                        (Route route) -> first.contains(route.name()) ? first.indexOf(route.name()) : first.size())
                .thenComparing(route -> route.method.equals("GET")));
        // An id cannot be known beforehand, so routes that take one get that of the newest result.
        Map<String, String> ids = new HashMap<>();
        for (Route route : routes) {
            String path = withExampleParameters(
                    route,
                    route.path.contains("/settlement")
                            ? committedClearing()
                            : ids.get(route.path.split("/\\{", 2)[0]));
            if (!route.operation.has("requestBody")) {
                // The example study is so short that it may end before it can be cancelled.
                assertThat(api.send(route.method, path, new byte[0]).status())
                        .as(path)
                        .isIn(200, route.name().equals("cancelStudy") ? 409 : 200);
                continue;
            }
            JsonNode content = route.operation.at("/requestBody/content");
            assertThat(content.findValues("example")).as(path).isNotEmpty();
            content.forEachEntry((type, media) -> {
                if (media.has("example")) {
                    JsonNode example = media.get("example");
                    String body = example.isString() ? example.asString() : example.toString();
                    api.with("Content-Type", type)
                            .send(route.method, path, body.getBytes(UTF_8))
                            .succeeded()
                            .headers("Location")
                            .forEach(location -> ids.put(
                                    location.substring(0, location.lastIndexOf('/')),
                                    location.substring(location.lastIndexOf('/') + 1)));
                }
            });
        }
    }

    private String committedClearing() {
        String study = api.get("/studies?kind=COMMITMENT").texts("id").get(0);
        return api.with("Prefer", "wait=60")
                .get("/studies/" + study)
                .json()
                .requiredAt("/result/clearing")
                .asString();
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

    private List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        contract()
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
        assertThat(routes).isNotEmpty();
        return routes;
    }

    private JsonNode contract() {
        return api.send("GET", "/v3/api-docs", new byte[0]).json();
    }
}
