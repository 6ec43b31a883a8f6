package org.headroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.headroom.testing.RunningJar;
import org.headroom.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar with its own database, as a newcomer runs it. */
class JarIT {
    private static final String REQUIREMENTS = "/requirements?from=2026-07-15&to=2026-07-15";

    @TempDir
    Path temporary;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs sh and signals")
    void keepsItsDataThroughAStopAndAKill() throws Exception {
        Path folder = Files.createDirectory(temporary.resolve("a folder with spaces"));
        Path postgres = folder.resolve("data/postgres");
        String before;
        try (RunningJar first = RunningJar.launch(folder)) {
            assertThat(Scripts.run("examples/first-requirement.sh", first.api()))
                    .contains("\"requirementMw\"", "landWindBin", "offshoreWindBin", "solarBin");
            before = first.api().get(REQUIREMENTS).succeeded().text();
            assertThat(first.api()
                            .post("/clearings", Files.readString(Path.of("examples/synthetic-clearing.json")))
                            .status())
                    .as("the solver loads from inside the jar")
                    .isEqualTo(201);
            assertDurableAndPrivate(postgres);
            try (RunningJar rival = RunningJar.launch(folder)) {
                assertThat(rival.exitCode()).isNotZero();
                assertThat(rival.log()).contains("If another Headroom uses that folder");
            }
            assertThat(first.api().get(REQUIREMENTS).text()).isEqualTo(before);
            first.kill();
        }
        try (RunningJar second = RunningJar.launch(folder)) {
            assertThat(second.api().get(REQUIREMENTS).text()).isEqualTo(before);
        }
        assertThat(postgres.resolve("cluster/postmaster.pid"))
                .as("the server stops with the service")
                .doesNotExist();
        try (RunningJar third = RunningJar.launch(folder)) {
            assertThat(third.api().get(REQUIREMENTS).text()).isEqualTo(before);
        }
    }

    private static void assertDurableAndPrivate(Path postgres) throws IOException, SQLException {
        String url = "jdbc:postgresql://127.0.0.1:"
                + Files.readAllLines(postgres.resolve("cluster/postmaster.pid")).get(3) + "/postgres";
        assertThatThrownBy(() ->
                        DriverManager.getConnection(url, "postgres", "a guess").close())
                .hasMessageContaining("password authentication failed");
        try (Connection connection =
                        DriverManager.getConnection(url, "postgres", Files.readString(postgres.resolve("password")));
                ResultSet settings = connection
                        .createStatement()
                        .executeQuery(
                                "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'), current_setting('listen_addresses'))")) {
            assertThat(settings.next()).isTrue();
            assertThat(settings.getString(1)).isEqualTo("on on 127.0.0.1");
        }
    }
}
