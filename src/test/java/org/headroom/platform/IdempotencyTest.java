package org.headroom.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.headroom.uncertainty.Given.DAY;
import static org.headroom.uncertainty.Given.FORECASTS;
import static org.headroom.uncertainty.Given.HOUR;
import static org.headroom.uncertainty.Given.load;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.headroom.grid.Period;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Contract;
import org.headroom.testing.ServiceTest;
import org.headroom.uncertainty.Given;
import org.headroom.uncertainty.SyntheticData;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

class IdempotencyTest extends ServiceTest {
    private static final String FIRST = FORECASTS + load(HOUR, 1000);
    private static final String SECOND = FORECASTS + load(HOUR, 2000);

    @Test
    void aLateRetryGetsTheFirstAnswerAndUndoesNoRevision() {
        Answer first =
                keyed().postPart("/forecasts", "a.csv", FIRST.getBytes(UTF_8)).succeeded();
        api.post("/forecasts", SECOND).succeeded();

        Answer retry = keyed().postPart("/forecasts", "a.csv", FIRST.getBytes(UTF_8));

        assertThat(retry.text()).isEqualTo(first.text());
        assertThat(retry.headers("Idempotency-Replayed")).containsExactly("true");
        assertThat(api.get("/forecasts?" + DAY).numbers("forecastMw")).containsOnly(2000.0);
    }

    @Test
    void aKeyCannotBeUsedForAnotherBody() {
        keyed().post("/forecasts", FIRST).succeeded();

        assertThat(keyed().post("/forecasts", SECOND).refusal(409)).contains("Use a new key");
        assertThat(rowsIn("revision")).isOne();
    }

    @Test
    void aRefusedRequestDoesNotUseItsKeyUp() {
        keyed().post("/statistics", "{\"year\": 2026}").problem(422);
        storeHistory();

        assertThat(keyed().post("/statistics", "{\"year\": 2026}").status()).isEqualTo(201);
    }

    @Test
    void racingRetriesStoreOnce() {
        storeHistory();

        List<CompletableFuture<Answer>> racers = IntStream.range(0, 12)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> keyed().post("/statistics", "{\"year\": 2026}"), task -> new Thread(task).start()))
                .toList();

        assertThat(racers.stream().map(racer -> racer.join().succeeded().text()).distinct())
                .hasSize(1);
        assertThat(rowsIn("statistics_version")).isOne();
    }

    @Test
    void keysAreForgottenAfterAWeek() {
        keyed().post("/forecasts", FIRST).succeeded();
        jdbc.sql("update keyed_answer set stored_at = now() - interval '8 days'")
                .update();

        api.with("Idempotency-Key", "another").post("/forecasts", SECOND).succeeded();

        assertThat(jdbc.sql("select key from keyed_answer").query(String.class).list())
                .containsExactly("another");
    }

    @Test
    void aKeyOverAWeekOldIsANewOneEvenIfItIsStillStored() {
        Api keyed = api.with("Idempotency-Key", "old");
        keyed.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1)).succeeded();
        jdbc.sql("update keyed_answer set stored_at = now() - interval '8 days'")
                .update();

        assertThat(keyed.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 2))
                        .succeeded()
                        .headers("Idempotency-Replayed"))
                .isEmpty();
        assertThat(rowsIn("revision")).isEqualTo(2);
    }

    @Test
    void everyStoringRouteAnswersARetryWithoutStoringAgain() {
        Contract.of(api).runExamples().forEach((route, path) -> {
            if (route.operation().findValuesAsString("name").contains("Idempotency-Key")) {
                Map.Entry<String, JsonNode> example = route.examples().entrySet().stream()
                        .findFirst()
                        .orElse(Map.entry("text/plain", StringNode.valueOf("")));
                Api client = keyed().with("Content-Type", example.getKey());
                byte[] body = (example.getValue().isString()
                                ? example.getValue().asString()
                                : example.getValue().toString())
                        .getBytes(UTF_8);
                Answer first = client.send(route.method(), path, body).succeeded();

                Answer retry = client.send(route.method(), path, body).succeeded();

                assertThat(retry.headers("Idempotency-Replayed"))
                        .as(route.name())
                        .containsExactly("true");
                assertThat(retry.headers("Location")).isEqualTo(first.headers("Location"));
            }
        });
    }

    private void storeHistory() {
        api.post(
                        "/history",
                        SyntheticData.history(
                                Period.ofDay(LocalDate.of(2026, 7, 15)).hours()))
                .succeeded();
    }

    private Api keyed() {
        return api.with("Idempotency-Key", "run-1");
    }
}
