package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.headroom.testing.Contract;
import org.headroom.testing.GeneratedFile;
import org.headroom.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The committed contract is the one served, and it can be relied on. */
class OpenApiContractTest extends ServiceTest {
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
        for (Contract.Route route : Contract.of(api).routes()) {
            if (!route.operation().has("summary")) {
                bare.add(route.path());
            }
            route.operation()
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> !parameter.has("description"))
                    .forEach(parameter -> bare.add(route.path() + "?" + parameter.get("name")));
        }
        Contract.of(api)
                .json()
                .at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    if (!property.has("description")) {
                        bare.add(name + "." + field);
                    }
                }));
        assertThat(bare).isEmpty();
    }

    /** Tools show each by itself, and in an order of their own. */
    @Test
    void noDescriptionStartsByReferringToSomethingElse() {
        List<String> descriptions = Contract.of(api).json().findValues("description").stream()
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .toList();

        assertThat(descriptions)
                .isNotEmpty()
                .filteredOn(it -> it.matches(
                        "(?s)(Its?|They|Their|That|Those|These|The same|Or|(When|Where|What|Whether|How) it)\\b.*"))
                .isEmpty();
    }

    @Test
    void everyExampleWorks() {
        assertThat(Contract.of(api).runExamples())
                .hasSameSizeAs(Contract.of(api).routes());
    }
}
