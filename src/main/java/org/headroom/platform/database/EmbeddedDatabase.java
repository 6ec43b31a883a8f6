package org.headroom.platform.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import org.postgresql.PGConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/**
 * A durable PostgreSQL in the data folder, on loopback, behind a password. The library's defaults are meant for
 * tests (no fsync, no password, data deleted at exit), so each is overridden here.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String SUPERUSER = "postgres";

    /** Long enough to replay the write-ahead log after a crash. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final EmbeddedPostgres postgres;
    private final String password;

    private EmbeddedDatabase(EmbeddedPostgres postgres, String password) {
        this.postgres = postgres;
        this.password = password;
    }

    /** Starts the database, creating it the first time. Port 0 picks a free port. */
    public static EmbeddedDatabase start(Path dataDir, int port) throws IOException, SQLException {
        Path home = privateFolder(dataDir.toAbsolutePath().normalize().resolve("postgres"));
        Path cluster = home.resolve("cluster");
        Path passwordFile = home.resolve("password");
        Path log = home.resolve("server.log");
        boolean secured = Files.exists(passwordFile);
        String password = secured
                ? Files.readString(passwordFile).strip()
                : UUID.randomUUID().toString();
        EmbeddedPostgres postgres;
        try {
            postgres = EmbeddedPostgres.builder()
                    .setDataDirectory(cluster)
                    .setOverrideWorkingDirectory(home.resolve("programs").toFile())
                    .setCleanDataDirectory(false)
                    // Spring closes it after the connection pool; a hook of its own would race the last requests.
                    .setRegisterShutdownHook(false)
                    .setPort(port)
                    .setPGStartupWait(PATIENCE)
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    // A socket would leave a second lock file behind in a crash.
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setConnectConfig("password", password)
                    .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    // This runs once the folder is locked, so no live Headroom owns a server found in it.
                    .setDataDirectoryCustomizer(folder -> {
                        Leftovers.clear(cluster, PATIENCE);
                        if (!secured) {
                            allowLogin(cluster, "trust");
                        }
                    })
                    .start();
        } catch (IOException | IllegalStateException e) {
            throw new IOException(
                    "PostgreSQL did not start in %s. If another Headroom uses that folder, stop it or set another --headroom.data-dir. Otherwise see %s."
                            .formatted(home, log),
                    e);
        }
        EmbeddedDatabase database = new EmbeddedDatabase(postgres, password);
        try {
            database.requirePassword(cluster, passwordFile);
        } catch (IOException | SQLException | RuntimeException e) {
            database.close();
            throw e;
        }
        LOG.info("PostgreSQL is running from {} on 127.0.0.1:{}", home, postgres.getPort());
        return database;
    }

    private static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder;
    }

    /** Runs at every start, so that a crash part of the way through is mended by the next. */
    private void requirePassword(Path cluster, Path passwordFile) throws IOException, SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            connection.unwrap(PGConnection.class).alterUserPassword(SUPERUSER, password.toCharArray(), "scram-sha-256");
            if (!Files.exists(passwordFile)) {
                Path draft = Files.writeString(
                        passwordFile.resolveSibling("password.new"),
                        password,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.SYNC);
                Files.move(draft, passwordFile, StandardCopyOption.ATOMIC_MOVE);
            }
            allowLogin(cluster, "scram-sha-256");
            statement.execute("select pg_reload_conf()");
        }
    }

    private static void allowLogin(Path cluster, String method) {
        try {
            Files.writeString(cluster.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 " + method + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int port() {
        return postgres.getPort();
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres";
    }

    @Override
    public String getUsername() {
        return SUPERUSER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
