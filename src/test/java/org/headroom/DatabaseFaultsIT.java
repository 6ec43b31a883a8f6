package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.flywaydb.core.Flyway;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.Relay;
import org.headroom.testing.RunningJar;
import org.headroom.testing.TestDatabase;
import org.headroom.uncertainty.Given;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The jar on an external database, behind a relay that fails as a network does. Its time zone is one that PostgreSQL does not know. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DatabaseFaultsIT {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String FORECAST = Given.FORECASTS + Given.load(Given.HOUR, 1_000);
    private static final int TIMEOUT_SECONDS = 4;

    private final TestDatabase database = TestDatabase.instance().another();
    private Relay relay;
    private RunningJar jar;
    private Api api;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        relay = new Relay(database.port());
        jar = RunningJar.launchQuickly(
                folder,
                database.through(relay.port())
                        .options("-Dheadroom.database-timeout=" + TIMEOUT_SECONDS, "-Duser.timezone=SystemV/EST5EDT"));
        api = jar.api();
    }

    @AfterAll
    void stop() throws IOException {
        jar.close();
        relay.close();
    }

    private static CompletableFuture<Answer> inBackground(Supplier<Answer> request) {
        return CompletableFuture.supplyAsync(request, task -> new Thread(task).start());
    }

    private int readiness() {
        return api.send("GET", "/actuator/health/readiness", new byte[0]).status();
    }

    private Connection lock(String table) throws SQLException {
        Connection blocker = database.dataSource().getConnection();
        blocker.setAutoCommit(false);
        blocker.createStatement().execute("lock " + table + " in share mode");
        return blocker;
    }

    private void awaitBlocked() {
        await().atMost(PATIENCE)
                .until(() -> !database.query("select count(*) from pg_locks where not granted")
                        .equals("0"));
    }

    @Test
    void aLongWaitIsNotTakenForSilenceButSilenceEndsItAndFreesItsLocks() throws SQLException {
        CompletableFuture<Answer> upload;
        try (Connection blocker = lock("revision")) {
            upload = inBackground(() -> api.post("/forecasts", FORECAST));
            awaitBlocked();
            await().during(Duration.ofSeconds(TIMEOUT_SECONDS + 2))
                    .atMost(PATIENCE)
                    .until(() -> !upload.isDone() && readiness() == 200);

            relay.goSilent();
            blocker.rollback();
        }

        CompletableFuture<Answer> read = inBackground(() -> api.get("/studies"));
        await().atMost(PATIENCE).until(() -> readiness() == 503);
        for (CompletableFuture<Answer> request : List.of(upload, read)) {
            assertThat(request).succeedsWithin(PATIENCE);
            assertThat(request.join().refusal(503)).contains("database cannot be reached");
        }
        relay.acceptAgain();
        // The upload's session still holds the writers' lock, and has heard nothing.
        await().atMost(PATIENCE).until(() -> api.post("/forecasts", FORECAST).status() == 200 && readiness() == 200);
        assertThat(database.query("select count(*) from revision")).isEqualTo("1");
    }

    @Test
    void droppedConnectionsNeitherRestartAStudyNorCountAsCrashes() {
        api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                .succeeded();
        String study = api.post("/adequacy-studies", "{\"system\": \"rts\", \"years\": 10000000}")
                .json()
                .get("id")
                .asString();

        for (int drops = 0; drops <= 6; drops++) {
            String before = database.query("select progress from study");
            await().atMost(PATIENCE)
                    .until(() -> !database.query("select progress from study").equals(before));
            relay.dropConnections();
        }

        assertThat(database.query("select concat_ws(' ', status, attempt, crashes) from study"))
                .isEqualTo("RUNNING 1 0");
        await().atMost(PATIENCE)
                .until(() -> api.post("/studies/" + study + "/cancel", "").status() == 200);
        await().atMost(PATIENCE).until(() -> api.get("/studies").status() == 200 && readiness() == 200);
    }

    @Test
    void aLoginThatCannotCreateTablesIsToldTheRemedyAndThatWorks(@TempDir Path folder) throws IOException {
        TestDatabase empty = TestDatabase.instance().another();
        JdbcClient owner = JdbcClient.create(empty.dataSource());
        owner.sql("create role limited login password 'limited'").update();
        owner.sql("grant all on database " + empty.query("select current_database()") + " to limited")
                .update();
        TestDatabase limited = new TestDatabase(empty.url(), "limited", "limited");

        try (RunningJar refused = RunningJar.launchQuickly(folder, limited.options())) {
            assertThat(refused.exitCode()).isNotZero();
            assertThat(refused.log()).contains("GRANT CREATE ON SCHEMA public TO login");
        }
        owner.sql("grant create on schema public to limited").update();

        assertThat(Flyway.configure().dataSource(limited.dataSource()).load().migrate().success)
                .isTrue();
    }
}
