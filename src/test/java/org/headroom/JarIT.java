package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.host.NativePlatform;
import org.headroom.market.Market;
import org.headroom.market.SyntheticFleet;
import org.headroom.testing.Answer;
import org.headroom.testing.Api;
import org.headroom.testing.EmbeddedServer;
import org.headroom.testing.Json;
import org.headroom.testing.PastLimits;
import org.headroom.testing.Programs;
import org.headroom.testing.RunningJar;
import org.headroom.testing.Wire;
import org.headroom.uncertainty.Given;
import org.headroom.uncertainty.SyntheticData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar with its own database and a 512 MB heap, as a newcomer and then an operator runs it. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs sh and signals")
class JarIT {
    private static final String REQUIREMENTS = "/requirements?" + Given.DAY;

    @TempDir
    Path temporary;

    @Test
    void itWillNotListenBeyondLoopbackWithoutKeys() throws IOException {
        // An address kept for documentation, which no machine has.
        try (RunningJar exposed = RunningJar.launchQuickly(temporary, "-Dserver.address=192.0.2.1")) {
            assertThat(exposed.exitCode()).isNotZero();
            assertThat(exposed.log()).contains("server.address is not loopback", "HEADROOM_ACCESS_KEYS");
            assertThat(temporary.resolve("data")).doesNotExist();
        }
    }

    @Test
    void onAnotherPlatformItSaysHowToBuildForThat() throws IOException {
        boolean onArm = NativePlatform.current() == NativePlatform.LINUX_ARM;
        try (RunningJar misplaced =
                RunningJar.launchQuickly(temporary, "-Dos.name=Linux", "-Dos.arch=" + (onArm ? "amd64" : "aarch64"))) {
            assertThat(misplaced.exitCode()).isNotZero();
            assertThat(misplaced.log()).contains("as it was built on another", onArm ? "-Plinux," : "-Plinux-arm,");
        }
    }

    @Test
    void keepsItsDataThroughAStopAndARestore() throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("a folder with spaces"));
        EmbeddedServer postgres = new EmbeddedServer(folder);
        Path backup = temporary.resolve("backup.zip");
        String before;
        String study;
        try (RunningJar first = RunningJar.launchQuickly(folder)) {
            Api api = first.api();
            assertThat(Programs.example("first-requirement.sh", api))
                    .contains("\"requirementMw\"", "landWindBin", "offshoreWindBin", "solarBin");
            before = api.get(REQUIREMENTS).succeeded().text();
            assertThat(api.post("/clearings", example("clearing")).status())
                    .as("the solver loads from inside the jar")
                    .isEqualTo(201);
            api.put("/systems/synthetic", example("system")).succeeded();
            for (String file : List.of(
                    "/",
                    "/assets/main.js",
                    "/webjars/uplot/dist/uPlot.iife.min.js",
                    "/examples/synthetic-system.json")) {
                api.send("GET", file, new byte[0]).succeeded();
            }
            assertDurableAndPrivate(postgres);
            assertThat(api.send("GET", "/v3/api-docs", new byte[0]).json())
                    .as("the flat jar has lost none of the libraries' files")
                    .isEqualTo(Answer.JSON.readTree(Path.of("openapi/headroom.json")));
            api.send("GET", "/swagger-ui/index.html", new byte[0]).succeeded();
            assertASlowReaderHoldsNoTurn(api);
            try (RunningJar rival = RunningJar.launchQuickly(folder)) {
                PastLimits.all()
                        .forEach(request -> assertThat(request.send().apply(api).status())
                                .as(request.name())
                                .isEqualTo(request.status()));
                assertThat(rival.exitCode()).isNotZero();
                assertThat(rival.log()).contains("If another Headroom uses that folder");
            }
            Files.write(backup, api.get("/backup").succeeded().response().body());
            study = "/studies/"
                    + api.post("/adequacy-studies", "{\"system\": \"synthetic\", \"years\": 10000000}")
                            .json()
                            .get("id")
                            .asString();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> api.get(study).json().has("startedAt"));
            assertFinishesAnUploadOnSigterm(first);
        }
        assertThat(postgres.lockFile()).as("the server stops with the service").doesNotExist();

        try (RunningJar second = RunningJar.launchQuickly(folder, "-Dheadroom.studies.threads=1");
                RunningJar restored = RunningJar.launchQuickly(
                        temporary, "-Dheadroom.restore=" + backup, "-Dheadroom.access.requests-per-second=2")) {
            assertThat(second.api().get(REQUIREMENTS).text()).isEqualTo(before);
            assertThat(second.api().get("/history?" + Given.DAY).items()).hasSize(1);
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> postgres.query("select concat_ws(' ', status, attempt, crashes) from study")
                            .equals("RUNNING 2 0"));
            second.api().post(study + "/cancel", "").succeeded();
            assertThat(restored.api().get(REQUIREMENTS).text()).isEqualTo(before);
            assertThat(restored.api().get("/clearings").text())
                    .isEqualTo(second.api().get("/clearings").text());

            Api limited = restored.api();
            Answer refused = Stream.generate(() -> limited.get("/caller"))
                    .limit(1_000)
                    .filter(answer -> answer.status() != 200)
                    .findFirst()
                    .orElseThrow();
            assertThat(refused.refusal(429)).contains("limit of 2 requests a second");
            assertThat(refused.headers("Retry-After")).containsExactly("1");

            assertStopsOnCtrlCWhileSolving(second, postgres);
        }
    }

    /** With a 512 MB heap there is one turn, and the answer is far more than the sockets can hold. */
    private static void assertASlowReaderHoldsNoTurn(Api api) throws IOException {
        Period summer = new Period(
                MarketClock.startOf(LocalDate.of(2026, 8, 1)), MarketClock.startOf(LocalDate.of(2026, 10, 1)));
        api.post("/forecasts", SyntheticData.forecasts(summer.hours())).succeeded();
        String large = "/requirements?from=2026-08-01&to=2026-09-30";
        try (Wire stalled = Wire.open(api, "GET /api/v1" + large, "Host: localhost")) {
            assertThat(stalled.status()).isEqualTo(200);

            assertThat(api.get(large).items()).hasSize(61 * 24 * 15);
        }
    }

    private static void assertStopsOnCtrlCWhileSolving(RunningJar jar, EmbeddedServer postgres) throws Exception {
        SyntheticFleet fleet = SyntheticFleet.of(150, Market.DAY_AHEAD, 24, 1);
        String request = Json.MAPPER.writeValueAsString(Map.of(
                "resources", fleet.market().resources(),
                "intervals", fleet.market().intervals(),
                "units", fleet.units(),
                "relativeGap", 0,
                "timeLimitSeconds", 600));
        String study = "/studies/"
                + jar.api()
                        .post("/commitment-studies", request)
                        .json()
                        .get("id")
                        .asString();
        Api api = jar.api();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(study).json().get("progress").doubleValue() > 0);

        jar.signal("INT");

        assertThat(jar.exitCode()).isEqualTo(128 + 2);
        assertThat(jar.log()).contains("The attempt was stopped");
        assertThat(postgres.lockFile()).doesNotExist();
    }

    private static void assertFinishesAnUploadOnSigterm(RunningJar jar) throws Exception {
        String body = Given.HISTORY + Given.HOUR + ",NET_LOAD,100,,,101,\n";
        try (Wire upload = Wire.open(
                jar.api(),
                "POST /api/v1/history",
                "Host: localhost",
                "Expect: 100-continue",
                "X-Request-Id: nightly-7",
                "Content-Length: " + body.length())) {
            assertThat(upload.status()).isEqualTo(100);
            jar.signal("TERM");
            await().atMost(Duration.ofMinutes(1)).until(() -> jar.log().contains("Commencing graceful shutdown"));
            assertThat(upload.send(body).status()).isEqualTo(200);
        }
        assertThat(jar.exitCode()).isEqualTo(128 + 15);
        assertThat(jar.log()).containsPattern("\\[nightly-7].*POST /api/v1/history by anonymous: 200");
    }

    private static void assertDurableAndPrivate(EmbeddedServer postgres) throws IOException, SQLException {
        assertThatThrownBy(() -> DriverManager.getConnection(postgres.url(), "postgres", "a guess")
                        .close())
                .hasMessageContaining("password authentication failed");
        assertThat(
                        postgres.query(
                                "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'), current_setting('listen_addresses'))"))
                .isEqualTo("on on 127.0.0.1");
    }

    private static String example(String name) throws IOException {
        return Files.readString(Path.of("examples/synthetic-" + name + ".json"));
    }
}
