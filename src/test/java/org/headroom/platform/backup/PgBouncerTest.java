package org.headroom.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.headroom.testing.PgBouncer;
import org.headroom.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/** With transaction pooling, each transaction of a connection may run in another session. */
class PgBouncerTest {

    @Test
    void aBackupIsOneSnapshotAndLeavesNoSettingBehind(@TempDir Path folder) throws IOException, SQLException {
        TestDatabase direct = TestDatabase.instance().another();
        try (PgBouncer pooler = new PgBouncer(direct, folder)) {
            DataSource pooled = pooler.database().dataSource();
            Flyway.configure().dataSource(pooled).load().migrate();
            openThreeSessions(pooled);

            for (int revision = 1; revision <= 6; revision++) {
                byte[] backup = backupDuring(
                        pooled,
                        JdbcClient.create(direct.dataSource())
                                .sql("insert into revision values (?, clock_timestamp())")
                                .param(revision)::update);

                assertThat(lines(backup, "revision.tsv")).isEqualTo(revision - 1);
                assertThat(pooler.database().query("show transaction_isolation"))
                        .isEqualTo("read committed");
            }
        }
    }

    private static void openThreeSessions(DataSource pooled) throws SQLException {
        try (Connection one = pooled.getConnection();
                Connection two = pooled.getConnection();
                Connection three = pooled.getConnection()) {
            for (Connection connection : List.of(one, two, three)) {
                connection.setAutoCommit(false);
                connection.createStatement().execute("select 1");
            }
            for (Connection connection : List.of(one, two, three)) {
                connection.commit();
            }
        }
    }

    /** The change is made as the backup writes its first bytes, before it has copied any table. */
    private static byte[] backupDuring(DataSource database, Runnable change) throws IOException, SQLException {
        ByteArrayOutputStream backup = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(int oneByte) {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() == 0) {
                    change.run();
                }
                super.write(bytes, offset, length);
            }
        };
        Backups.write(database, backup);
        return backup.toByteArray();
    }

    private static long lines(byte[] backup, String file) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(backup))) {
            for (ZipEntry entry = zip.getNextEntry(); !entry.getName().equals(file); entry = zip.getNextEntry()) {
                zip.closeEntry();
            }
            return new String(zip.readAllBytes(), UTF_8).lines().count();
        }
    }
}
