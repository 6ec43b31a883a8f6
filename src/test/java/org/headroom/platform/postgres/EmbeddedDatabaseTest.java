package org.headroom.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import org.headroom.testing.EmbeddedServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Needs signals")
class EmbeddedDatabaseTest {

    @Test
    void itRecoversFromFailedStartsAndRefusesAnotherMajorVersion(@TempDir Path folder)
            throws IOException, SQLException {
        EmbeddedServer server = new EmbeddedServer(folder);
        Path home = folder.resolve("data/postgres");
        Path settings = home.resolve("cluster/postgresql.auto.conf");
        try (EmbeddedDatabase database = new EmbeddedDatabase(folder.resolve("data"), 0)) {
            Files.writeString(settings, "no_such_setting = 1\n", StandardOpenOption.APPEND);
            server.kill();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Files.readString(home.resolve("server.log")).split("no_such_setting", -1).length > 2);

            Files.writeString(settings, "");

            await().atMost(Duration.ofMinutes(1))
                    .ignoreExceptions()
                    .until(() -> server.query("select 1").equals("1"));
            assertThat(server.url()).isEqualTo(database.getJdbcUrl());
        }

        Files.writeString(home.resolve("cluster/PG_VERSION"), "16\n");
        assertThatThrownBy(() -> new EmbeddedDatabase(folder.resolve("data"), 0))
                .hasMessageContainingAll("PostgreSQL 16", "Take a backup with the release that last used it");

        Files.writeString(home.resolve("cluster/PG_VERSION"), "17\n");
        String forgotten = server.password();
        Files.delete(home.resolve("password"));
        try (EmbeddedDatabase database = new EmbeddedDatabase(folder.resolve("data"), 0)) {
            assertThat(database.getPassword()).isEqualTo(server.password()).isNotEqualTo(forgotten);
            assertThat(server.query("select 1")).isEqualTo("1");
        }

        FileSystemUtils.deleteRecursively(home.resolve("cluster"));
        try (EmbeddedDatabase database = new EmbeddedDatabase(folder.resolve("data"), 0)) {
            assertThat(server.query("select current_user")).isEqualTo(database.getUsername());
        }
    }
}
