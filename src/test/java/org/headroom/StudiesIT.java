package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.RunningJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Studies on real processes that are stopped, killed, and run side by side. */
class StudiesIT {
    private static final String LONG = "{\"system\": \"rts\", \"years\": 1000000}";

    @TempDir
    Path folder;

    @Test
    void aStudySurvivesAStopAndAKill() throws IOException {
        String route;
        try (RunningJar first = RunningJar.launch(folder)) {
            storeSystem(first.api());
            route = "/studies/"
                    + first.api()
                            .post("/adequacy-studies", LONG)
                            .json()
                            .get("id")
                            .asString();
            awaitProgress(first.api(), route);
        }
        try (RunningJar second = RunningJar.launch(folder, "-Dheadroom.studies.threads=1")) {
            awaitProgress(second.api(), route);
            second.kill();
        }
        try (RunningJar third = RunningJar.launch(folder)) {
            JsonNode study = third.api().with("Prefer", "wait=240").get(route).json();

            assertThat(study.get("status").asString()).isEqualTo("SUCCEEDED");
            assertThat(study.at("/result/years").intValue()).isEqualTo(1_000_000);
            assertThat(study.at("/result/loleDailyPeakDays/mean").doubleValue()).isCloseTo(1.36886, within(0.01));
        }
    }

    @Test
    void anotherInstanceRunsWhatABusyOneCannot() throws IOException {
        try (RunningJar busy =
                RunningJar.launch(folder, "-Dheadroom.studies.at-once=1", "-Dheadroom.studies.threads=1")) {
            storeSystem(busy.api());
            awaitProgress(
                    busy.api(),
                    "/studies/"
                            + busy.api()
                                    .post("/adequacy-studies", LONG.replace("1000000", "10000000"))
                                    .json()
                                    .get("id")
                                    .asString());
            String route = "/studies/"
                    + busy.api()
                            .post("/adequacy-studies", "{\"system\": \"rts\"}")
                            .json()
                            .get("id")
                            .asString();
            assertThat(busy.api()
                            .with("Prefer", "wait=2")
                            .get(route)
                            .json()
                            .get("status")
                            .asString())
                    .isEqualTo("QUEUED");

            try (RunningJar idle = RunningJar.launch(folder, RunningJar.sharingDatabaseIn(folder))) {
                assertThat(idle.api()
                                .with("Prefer", "wait=60")
                                .get(route)
                                .json()
                                .get("status")
                                .asString())
                        .isEqualTo("SUCCEEDED");
                assertThat(busy.api().get("/studies").texts("status")).containsExactly("RUNNING", "SUCCEEDED");
            }
        }
    }

    private static void storeSystem(Api api) {
        api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                .succeeded();
    }

    private static void awaitProgress(Api api, String route) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(route).json().get("progress").doubleValue() > 0);
        assertThat(api.get(route).json().get("status").asString()).isEqualTo("RUNNING");
    }
}
