package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.EmbeddedServer;
import org.headroom.testing.Json;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Two real processes on one database, the first's embedded one. Starting them is slow, so the tests share them, in order. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs signals")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private static final String ONE_AT_A_TIME = "-Dheadroom.studies.at-once=1";
    private static final String REQUIREMENT = "/requirements?region=NYCA&product=DAY_AHEAD_30&" + Given.THE_HOUR;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Path temporary;
    private EmbeddedServer postgres;
    private RunningJar first;
    private RunningJar second;

    @BeforeAll
    void startBoth(@TempDir Path folder) throws IOException {
        postgres = new EmbeddedServer(folder);
        temporary = Files.createDirectory(folder.resolve("temporary"));
        first = RunningJar.launchQuickly(folder, ONE_AT_A_TIME, "-Djava.io.tmpdir=" + temporary);
        await().atMost(PATIENCE).until(() -> first.log().contains("PostgreSQL is running"));
        second = RunningJar.launchQuickly(
                folder,
                ONE_AT_A_TIME,
                "-Djava.io.tmpdir=" + temporary,
                "-Dspring.datasource.url=" + postgres.url(),
                "-Dspring.datasource.username=postgres",
                "-Dspring.datasource.password=" + postgres.password());
        first.api()
                .put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                .succeeded();
        second.api()
                .post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 1_000))
                .succeeded();
    }

    @AfterAll
    void stopBoth() {
        second.close();
        first.close();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    @Order(1)
    void neitherServesStaleStatisticsOrRules() {
        for (int step = 1; step <= 4; step++) {
            Api writer = (step % 2 == 0 ? first : second).api();
            writer.put("/statistics/2025", Given.STATISTICS + "NET_LOAD,DAY_AHEAD,,0,0.0" + step + "\n")
                    .succeeded();
            writer.put("/rule-sets/ours", "{\"description\": \"Step " + step + "\"}")
                    .succeeded();

            for (Api reader : List.of(first.api(), second.api(), first.api(), second.api())) {
                double loadMw = reader.get("/forecasts?" + Given.THE_HOUR).numbers("forecastMw").stream()
                        .mapToDouble(mw -> mw)
                        .sum();
                assertThat(reader.get(REQUIREMENT).number("requirementMw"))
                        .isCloseTo(Given.Z95 * step / 100 * loadMw, within(0.01));
                assertThat(reader.get("/rule-sets/ours")
                                .json()
                                .at("/rules/description")
                                .asString())
                        .isEqualTo("Step " + step);
            }
        }
    }

    @Test
    @Order(2)
    void postsThatRaceWithOneKeyStoreOnce() throws IOException {
        String market = Files.readString(Path.of("examples/synthetic-clearing.json"));
        List<CompletableFuture<Answer>> racing = Stream.of(first, second, first, second, first, second)
                .map(jar -> jar.api().with("Idempotency-Key", "one"))
                .map(api -> CompletableFuture.supplyAsync(
                        () -> api.post("/clearings", market), task -> new Thread(task).start()))
                .toList();

        List<String> ids = racing.stream()
                .map(answer -> answer.join().json().get("id").asString())
                .distinct()
                .toList();

        assertThat(second.api().get("/clearings").texts("id")).hasSize(1).isEqualTo(ids);
    }

    @Test
    @Order(3)
    void withTheDatabaseDownItAnswers503AndThenRecovers() throws Exception {
        Api api = second.api();
        String before = api.get(REQUIREMENT).succeeded().text();

        // Frozen, the first cannot start its database again.
        first.signal("STOP");
        try {
            postgres.kill();
            for (Answer answer : List.of(api.get(REQUIREMENT), api.put("/rule-sets/lost", "{}"))) {
                assertThat(answer.refusal(503)).contains("database cannot be reached");
                assertThat(answer.headers("Retry-After")).hasSize(1);
            }
            assertThat(api.send("GET", "/actuator/health/readiness", new byte[0])
                            .status())
                    .isEqualTo(503);
            assertThat(api.send("GET", "/actuator/health/liveness", new byte[0]).status())
                    .isEqualTo(200);
        } finally {
            first.signal("CONT");
        }

        await().atMost(PATIENCE)
                .until(() -> Stream.of(first, second)
                        .allMatch(jar -> jar.api().get(REQUIREMENT).text().equals(before)));
    }

    @Test
    @Order(4)
    void theyShareStudiesAndOneTakesOverWhenTheOtherIsKilled() throws Exception {
        List<String> studies = List.of(startStudy(), startStudy());
        await().atMost(PATIENCE)
                .until(() -> postgres.query("select count(*) from study where status = 'RUNNING'")
                        .equals("2"));

        second.kill();

        assertThat(result(studies.get(0))).isEqualTo(result(studies.get(1)));
        assertThat(postgres.query("select string_agg(attempt::text, ' ' order by attempt) from study"))
                .isEqualTo("1 2");
    }

    @Test
    @Order(5)
    void afterAKillInAnUploadAndAStudyNothingIsLostOrHalfStored() throws Exception {
        Api api = first.api();
        String acknowledged = api.get(REQUIREMENT).succeeded().text();
        String rows = postgres.query("select count(*) from forecast");
        String study;
        try (Connection blocker = postgres.connect()) {
            // This holds the upload after it has written its rows, and before it commits.
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("lock revision in share mode");
            CompletableFuture<Answer> upload = CompletableFuture.supplyAsync(
                    () -> api.post("/forecasts", Given.FORECASTS + Given.load(Given.HOUR, 5)));
            await().atMost(PATIENCE)
                    .until(() -> postgres.query("select count(*) from pg_locks where not granted")
                            .equals("1"));
            study = startStudy();
            await().atMost(PATIENCE).until(() -> api.get(study).json().has("startedAt"));
            first.kill();
            assertThat(upload).failsWithin(PATIENCE);
            // The old server is left running, with this session open.
            List<String> leftByBoth = List.of(temporary.toFile().list());
            first = RunningJar.launchQuickly(postgres.folder(), "-Djava.io.tmpdir=" + temporary);
            assertThat(first.api().get(REQUIREMENT).text()).isEqualTo(acknowledged);
            assertThat(leftByBoth).hasSize(2);
            assertThat(temporary.toFile().list()).hasSize(1).doesNotContainAnyElementsOf(leftByBoth);
        }

        assertThat(postgres.query("select count(*) from forecast")).isEqualTo(rows);
        await().atMost(PATIENCE)
                .until(() -> postgres.query("select attempt from study order by number desc")
                        .equals("2"));
        assertThat(result(study).at("/loleDailyPeakDays/mean").doubleValue()).isCloseTo(1.36886, within(0.02));
    }

    private String startStudy() {
        return "/studies/"
                + first.api()
                        .post("/adequacy-studies", "{\"system\": \"rts\", \"years\": 300000}")
                        .json()
                        .get("id")
                        .asString();
    }

    private JsonNode result(String study) {
        return first.api().with("Prefer", "wait=120").get(study).json().required("result");
    }
}
