package org.headroom.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.flywaydb.core.Flyway;
import org.headroom.testing.Answer;
import org.headroom.testing.Contract;
import org.headroom.testing.ServiceTest;
import org.headroom.testing.TestDatabase;
import org.headroom.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Restores into new databases on the tests' own server, which the service sees as an external one. */
class BackupTest extends ServiceTest {

    @TempDir
    Path folder;

    private static DataSource newDatabase() {
        return TestDatabase.instance().another().dataSource();
    }

    private void restore(byte[] backup, DataSource database) throws IOException, SQLException {
        Flyway flyway = Flyway.configure().dataSource(database).load();
        Backups.restore(Files.write(folder.resolve("backup.zip"), backup), flyway);
        flyway.migrate();
    }

    private static Map<String, List<String>> contents(JdbcClient database) {
        return database
                .sql(
                        "select tablename from pg_tables where schemaname = 'public' and tablename <> 'flyway_schema_history'")
                .query(String.class)
                .list()
                .stream()
                .collect(Collectors.toMap(
                        table -> table,
                        table -> database.sql("select it::text from " + table + " it order by 1")
                                .query(String.class)
                                .list()));
    }

    @Test
    void everyRowComesBackAndNumberingGoesOn() throws IOException, SQLException {
        Contract.of(api).runExamples();
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> rowsIn("scheduled_tasks") == 0);
        byte[] backup = api.with("Accept", "application/zip")
                .get("/backup")
                .succeeded()
                .response()
                .body();
        DataSource restored = newDatabase();

        restore(backup, restored);

        JdbcClient copy = JdbcClient.create(restored);
        assertThat(contents(copy))
                .isEqualTo(contents(jdbc))
                .hasEntrySatisfying(
                        "clearing_interval", rows -> assertThat(rows).isNotEmpty());
        assertThat(copy.sql("select nextval('clearing_number_seq') - max(number) from clearing")
                        .query(Long.class)
                        .single())
                .isOne();
        assertThatThrownBy(() -> restore(backup, restored)).hasMessage("The database is not empty.");
    }

    @Test
    void aBackupThatTheDatabaseCutsShortIsNotASuccess(@Autowired DataSource database) throws SQLException {
        jdbc.sql("insert into keyed_answer select 'route', md5(i::text), '', '' from generate_series(1, 30000) i")
                .update();
        try (Connection blocker = database.getConnection()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("lock statistics_warning");
            CompletableFuture<Answer> backup = CompletableFuture.supplyAsync(() -> api.get("/backup"));

            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> jdbc.sql("select count(pg_terminate_backend(pid)) from pg_locks where not granted")
                                    .query(Long.class)
                                    .single()
                            > 0);

            assertThat(backup)
                    .failsWithin(Duration.ofMinutes(1))
                    .withThrowableThat()
                    .withCauseInstanceOf(UncheckedIOException.class);
        }
    }

    @Test
    void aDamagedBackupRestoresNothing() throws IOException, SQLException {
        byte[] backup = api.get("/backup").succeeded().response().body();
        byte[] changed = backup.clone();
        changed[new String(backup, StandardCharsets.ISO_8859_1).indexOf("rule_set.tsv") + 200] ^= 1;
        DataSource restored = newDatabase();

        for (byte[] damaged : List.of(
                Arrays.copyOf(backup, backup.length - 30), changed, Zips.of(Map.of("history.csv", new byte[1])))) {
            assertThatThrownBy(() -> restore(damaged, restored)).isInstanceOfAny(IOException.class, SQLException.class);
            assertThat(contents(JdbcClient.create(restored)).values()).allMatch(List::isEmpty);
        }
        restore(backup, restored);
        assertThat(contents(JdbcClient.create(restored))).isEqualTo(contents(jdbc));
    }

    @Test
    void anEarlierSchemasRowsAreMigratedWhole() throws IOException, SQLException {
        DataSource earlier = newDatabase();
        Flyway.configure().dataSource(earlier).target("4").load().migrate();
        JdbcClient.create(earlier).sql("""
                insert into revision values (1, '2026-07-15');
                insert into rule_set values ('ours', 1, '2026-07-15', '{}');
                insert into power_system values ('ours', 1, '2026-07-15', '{}', '{}');
                insert into clearing values (gen_random_uuid(), default, now(), 'REAL_TIME', 'ours', 1, null, now(), now(), 1, '{a}', '{A}', null, '[]', '{}');
                insert into study values (gen_random_uuid(), default, 'LCR', 'SUCCEEDED', 1, 1, 0, '{}', '{}', null, now(), now(), now())
                """).update();
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        Backups.write(earlier, backup);
        DataSource restored = newDatabase();

        restore(backup.toByteArray(), restored);

        Map<String, List<String>> after = contents(JdbcClient.create(restored));
        // A row's text ends with a comma for each new column, which is null.
        contents(JdbcClient.create(earlier))
                .forEach((table, rows) -> assertThat(after.get(table))
                        .map(row -> row.replaceAll(",+\\)$", ")"))
                        .isEqualTo(rows));
    }
}
