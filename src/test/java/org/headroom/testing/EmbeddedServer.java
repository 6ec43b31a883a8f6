package org.headroom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** The embedded PostgreSQL of a jar that runs in a folder, as an operator would find it. */
public record EmbeddedServer(Path folder) {
    public Path lockFile() {
        return folder.resolve("data/postgres/cluster/postmaster.pid");
    }

    public String url() throws IOException {
        return "jdbc:postgresql://127.0.0.1:" + Files.readAllLines(lockFile()).get(3) + "/postgres";
    }

    public String password() throws IOException {
        return Files.readString(folder.resolve("data/postgres/password"));
    }

    public Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(url(), "postgres", password());
    }

    public String query(String sql) throws IOException, SQLException {
        try (Connection connection = connect();
                ResultSet row = connection.createStatement().executeQuery(sql)) {
            assertThat(row.next()).isTrue();
            return row.getString(1);
        }
    }

    /** With all its sessions, as a power cut would. */
    public void kill() throws IOException {
        ProcessHandle server = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(lockFile()).get(0)))
                .orElseThrow();
        List<ProcessHandle> sessions = server.children().toList();
        server.destroyForcibly();
        sessions.forEach(ProcessHandle::destroyForcibly);
    }
}
