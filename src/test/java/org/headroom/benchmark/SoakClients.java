package org.headroom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.EmbeddedServer;
import org.headroom.testing.Json;
import org.headroom.uncertainty.Given;
import tools.jackson.databind.JsonNode;

/** The soak test's writers, readers and studies. Each retries on any instance as a careful client would, and remembers what was acknowledged. */
final class SoakClients {
    private static final Instant FIRST_HOUR = Instant.parse("2026-01-01T05:00:00Z");
    private static final double DEVIATION = 0.02;
    private static final String CLEARING = """
            {"market": "REAL_TIME", "intervals": [{"start": "%s", "minutes": 5, "loadMw": {"A": 1}}],
             "resources": [{"name": "Hydro", "zone": "A", "maxMw": 9, "energyOffer": [{"upToMw": 9, "price": 20}]}]}""";

    private final Supplier<Api> anyInstance;
    private final String commitment;
    private final AtomicInteger forecastHours = new AtomicInteger();
    private final List<String> clearings = new ArrayList<>();
    private final List<String> studies = new ArrayList<>();
    private final List<JsonNode> endedStudies = new ArrayList<>();
    private final Map<String, LongAdder> outcomes = new ConcurrentHashMap<>();
    private int ruleSetVersions;

    SoakClients(Supplier<Api> anyInstance) throws IOException {
        this.anyInstance = anyInstance;
        this.commitment = Files.readString(Path.of("src/main/resources/api-examples/startCommitmentStudy.json"));
        write(api -> api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0))));
        write(api -> api.put("/statistics/2025", Given.STATISTICS + "NET_LOAD,DAY_AHEAD,,0," + DEVIATION + "\n"));
        postForecast();
    }

    /** Each is run over and over by a thread of its own. */
    List<Runnable> tasks() {
        return List.of(this::postForecast, this::clear, this::changeRules, this::runStudies, this::read, this::read);
    }

    private static Instant hour(int number) {
        return FIRST_HOUR.plus(Duration.ofHours(number));
    }

    private void postForecast() {
        int number = forecastHours.get();
        write(api ->
                api.post("/forecasts", Given.FORECASTS + Given.load(hour(number).toString(), 1_000 + number)));
        forecastHours.incrementAndGet();
    }

    private void clear() {
        clearings.add(write(api -> api.post("/clearings", CLEARING.formatted(hour(clearings.size()))))
                .get("id")
                .asString());
    }

    private void changeRules() {
        JsonNode stored =
                write(api -> api.put("/rule-sets/soak", "{\"description\": \"Change " + ruleSetVersions + "\"}"));
        assertThat(stored.get("version").intValue()).isEqualTo(++ruleSetVersions);
    }

    /** Two that take some seconds, and one that stores a clearing. */
    private void runStudies() {
        Function<Api, Answer> adequacy =
                api -> api.post("/adequacy-studies", "{\"system\": \"rts\", \"years\": 100000}");
        List<String> started = Stream.of(adequacy, adequacy, api -> api.post("/commitment-studies", commitment))
                .map(request -> write(request).get("id").asString())
                .toList();
        studies.addAll(started);
        for (String id : started) {
            JsonNode study;
            do {
                study = answered(api -> api.with("Prefer", "wait=5").get("/studies/" + id))
                        .json();
            } while (!study.has("finishedAt"));
            endedStudies.add(study);
        }
    }

    private void read() {
        int hours = forecastHours.get();
        check(hours - 1 - ThreadLocalRandom.current().nextInt(Math.min(hours, 20)));
    }

    /** What was acknowledged must show at once, on any instance. */
    private void check(int number) {
        Answer answer = answered(
                api -> api.get("/requirements?region=NYC&product=DAY_AHEAD_30&statisticsYear=2025&from=%1$s&to=%1$s"
                        .formatted(hour(number))));
        assertThat(answer.number("requirementMw")).isCloseTo(Given.Z95 * DEVIATION * (1_000 + number), within(0.001));
    }

    private JsonNode write(Function<Api, Answer> request) {
        String key = UUID.randomUUID().toString();
        Answer answer = answered(api -> request.apply(api.with("Idempotency-Key", key)));
        count(
                answer.headers("Idempotency-Replayed").isEmpty()
                        ? "Writes acknowledged at once or after a retry"
                        : "Writes stored before a kill, and replayed");
        return answer.json();
    }

    /** Only a broken connection or a 503 is tried again. Any other failure ends the run. */
    private Answer answered(Function<Api, Answer> request) {
        while (true) {
            try {
                Answer answer = request.apply(anyInstance.get());
                count("Answers " + answer.status());
                if (answer.status() != 503) {
                    return answer.succeeded();
                }
            } catch (UncheckedIOException e) {
                count("Connections refused or broken");
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    private void count(String outcome) {
        outcomes.computeIfAbsent(outcome, first -> new LongAdder()).increment();
    }

    /** To be called once the tasks have stopped. It gives the counts. */
    Map<String, LongAdder> verify(EmbeddedServer database) throws IOException, SQLException {
        IntStream.range(0, forecastHours.get()).forEach(this::check);
        assertThat(database.query("select count(*) from forecast")).isEqualTo(forecastHours.toString());
        assertThat(database.query("select count(*) from rule_set where name = 'soak'"))
                .isEqualTo("" + ruleSetVersions);
        assertThat(answered(api -> api.get("/clearings?market=REAL_TIME")).texts("id"))
                .isEqualTo(clearings);
        assertThat(
                        database.query(
                                "select count(*) from clearing_interval join clearing on number = clearing where market = 'REAL_TIME'"))
                .isEqualTo("" + clearings.size());
        assertThat(answered(api -> api.get("/studies")).texts("id")).isEqualTo(studies);

        List<JsonNode> results = new ArrayList<>();
        for (JsonNode study : endedStudies) {
            assertThat(answered(api -> api.get("/studies/" + study.get("id").asString()))
                            .json())
                    .isEqualTo(study);
            count("Studies " + study.get("status").asString() + " "
                    + study.at("/error/detail").asString(""));
            study.optional("result").ifPresent(results::add);
        }
        assertThat(results.stream().filter(result -> !result.has("clearing")).distinct())
                .as("one seed gives one result")
                .hasSize(1);
        assertThat(answered(api -> api.get("/clearings?market=DAY_AHEAD")).texts("id"))
                .containsExactlyInAnyOrderElementsOf(results.stream()
                        .flatMap(result -> result.optional("clearing").stream())
                        .map(JsonNode::asString)
                        .toList());
        return new TreeMap<>(outcomes);
    }
}
