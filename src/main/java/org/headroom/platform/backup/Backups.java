package org.headroom.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A backup is a zip: the version of the schema, and then each table in COPY's text format, after those that it refers to. */
public final class Backups {
    private static final String VERSION = "schema-version";
    private static final String TABLE = ".tsv";

    private Backups() {}

    /** From one snapshot. The zip is finished only if all went well, so a part cannot be taken for the whole. */
    static void write(DataSource database, OutputStream out) throws IOException, SQLException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            JdbcClient jdbc = on(connection);
            // The driver would set this for the session, which a pooler does not keep from one transaction to the next.
            jdbc.sql("set transaction isolation level repeatable read, read only")
                    .update();
            List<String> tables = tables(jdbc);
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(VERSION));
            zip.write(version(jdbc).getBytes(UTF_8));
            BufferedOutputStream rows = new BufferedOutputStream(zip, 1 << 16);
            for (String table : tables) {
                zip.putNextEntry(new ZipEntry(table + TABLE));
                copy(connection).copyOut("copy " + table + " to stdout", rows);
                rows.flush();
            }
            zip.close();
        }
    }

    /** Builds the schema as it was, and fills it in one transaction. The caller then migrates it. */
    public static void restore(Path file, Flyway flyway) throws IOException, SQLException {
        // The directory at the end shows that the zip is whole, and reading it as a stream checks each sum.
        try (ZipFile whole = new ZipFile(file.toFile());
                ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
                Connection connection =
                        flyway.getConfiguration().getDataSource().getConnection()) {
            ZipEntry first = zip.getNextEntry();
            String version = new String(zip.readNBytes(20), UTF_8);
            require(
                    first != null
                            && whole.getEntry(VERSION) != null
                            && first.getName().equals(VERSION),
                    "It is not a backup as Headroom wrote it.");
            require(
                    Stream.of(flyway.info().all()).anyMatch(step -> version.equals(String.valueOf(step.getVersion()))),
                    "A later release of Headroom wrote it.");
            JdbcClient jdbc = on(connection);
            for (String table : tables(jdbc)) {
                require(
                        !jdbc.sql("select exists (select from " + table + ")")
                                .query(Boolean.class)
                                .single(),
                        "The database is not empty.");
            }
            Flyway.configure()
                    .configuration(flyway.getConfiguration())
                    .target(version)
                    .load()
                    .migrate();
            require(version(jdbc).equals(version), "The database already has a later schema.");
            connection.setAutoCommit(false);
            Set<String> left = new HashSet<>(tables(jdbc));
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String table = entry.getName().replace(TABLE, "");
                require(left.remove(table), "It holds a file that is not a table.");
                copy(connection).copyIn("copy " + table + " from stdin", zip);
            }
            require(left.isEmpty(), "It lacks a table.");
            continueNumbering(jdbc);
            connection.commit();
        }
    }

    private static void continueNumbering(JdbcClient jdbc) {
        jdbc.sql("""
                select format('select setval(pg_get_serial_sequence(%L, %L), max(%I)) from %I', table_name, column_name, column_name, table_name)
                from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'
                """)
                .query((row, number) -> row.getString(1))
                .list()
                .forEach(sql -> jdbc.sql(sql).query().listOfRows());
    }

    private static List<String> tables(JdbcClient jdbc) {
        return jdbc.sql("""
                with recursive chain (id, depth) as (
                    select oid, 0 from pg_class
                    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'flyway_schema_history'
                    union all
                    select conrelid, depth + 1 from pg_constraint join chain on confrelid = id where conrelid <> id)
                select id::regclass::text from chain group by id order by max(depth), 1
                """).query((row, number) -> row.getString(1)).list();
    }

    private static String version(JdbcClient jdbc) {
        return jdbc.sql("select version from flyway_schema_history order by installed_rank desc limit 1")
                .query(String.class)
                .single();
    }

    private static JdbcClient on(Connection connection) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    private static CopyManager copy(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    private static void require(boolean condition, String otherwise) throws IOException {
        if (!condition) {
            throw new IOException(otherwise);
        }
    }
}
