package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer. Reading it as a success or as a problem asserts that it is one. */
public record Answer(HttpResponse<byte[]> response) {
    public static final JsonMapper JSON = JsonMapper.shared();

    public int status() {
        return response.statusCode();
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public List<String> headers(String name) {
        return response.headers().allValues(name);
    }

    public Answer succeeded() {
        assertThat(status())
                .withFailMessage(() -> "Expected success but got " + text())
                .isBetween(200, 299);
        return this;
    }

    public JsonNode json() {
        return JSON.readTree(succeeded().response.body());
    }

    public List<JsonNode> items() {
        return json().required("items").valueStream().toList();
    }

    public List<String> texts(String field) {
        return items().stream().map(item -> item.required(field).asString()).toList();
    }

    public List<Double> numbers(String field) {
        return items().stream().map(item -> item.required(field).doubleValue()).toList();
    }

    /** The field of the only row. */
    public double number(String field) {
        List<Double> numbers = numbers(field);
        assertThat(numbers).hasSize(1);
        return numbers.get(0);
    }

    /** Each warning, as its code, a colon and its detail. */
    public List<String> warnings() {
        return json().required("warnings")
                .valueStream()
                .map(warning -> warning.required("code").asString() + ": "
                        + warning.required("detail").asString())
                .toList();
    }

    public JsonNode problem(int status) {
        assertThat(status()).as(text()).isEqualTo(status);
        assertThat(headers("Content-Type")).containsExactly("application/problem+json");
        JsonNode problem = JSON.readTree(response.body());
        assertThat(problem.required("type").asString()).startsWith("urn:headroom:problem:");
        assertThat(problem.required("status").intValue()).isEqualTo(status);
        assertThat(problem.required("errors")).isNotEmpty();
        return problem;
    }

    /** The problem's first error, as its place, a colon and its detail. */
    public String refusal(int status) {
        JsonNode error = problem(status).required("errors").get(0);
        return Stream.of("file", "pointer", "row", "column")
                        .filter(error::has)
                        .map(place -> error.get(place).asString())
                        .collect(joining(" "))
                + ": " + error.required("detail").asString();
    }
}
