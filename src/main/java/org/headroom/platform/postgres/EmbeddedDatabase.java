package org.headroom.platform.postgres;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.postgresql.PGConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** A durable PostgreSQL in the data folder, on loopback, behind a password. It is started again on the same port if its server dies. */
public final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final String ADDRESS = "127.0.0.1";
    private static final String PASSWORD_METHOD = "scram-sha-256";
    private static final int CHECK_SECONDS = 2;

    private final PostgresServer server;
    private final int port;
    private final String password;
    private final ScheduledExecutorService checks =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("postgres-"));
    private final ScheduledFuture<?> supervision;

    /** Starts the database, creating it the first time. Port 0 picks a free port. */
    public EmbeddedDatabase(Path dataDir, int port) throws IOException, SQLException {
        Path home = privateFolder(dataDir.resolve("postgres"));
        this.port = port == 0 ? freePort() : port;
        this.server = new PostgresServer(home);
        try {
            this.password = start(home.resolve(PostgresServer.PASSWORD_FILE));
        } catch (IOException | SQLException | RuntimeException e) {
            server.close();
            throw e;
        }
        this.supervision =
                checks.scheduleWithFixedDelay(this::restartIfDead, CHECK_SECONDS, CHECK_SECONDS, TimeUnit.SECONDS);
        LOG.info("PostgreSQL is running from {} on {}:{}", home, ADDRESS, this.port);
    }

    private static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return folder.toRealPath();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Gives the password. Its file is written only once it is set, so a crash part of the way through is repaired by the next start. */
    private String start(Path passwordFile) throws IOException, SQLException {
        boolean secured = Files.exists(passwordFile);
        server.allowLogin(secured ? PASSWORD_METHOD : "trust");
        server.start(port);
        if (secured) {
            return Files.readString(passwordFile).strip();
        }
        String fresh = UUID.randomUUID().toString();
        try (Connection connection = DriverManager.getConnection(getJdbcUrl(), getUsername(), "");
                Statement statement = connection.createStatement()) {
            connection
                    .unwrap(PGConnection.class)
                    .alterUserPassword(getUsername(), fresh.toCharArray(), PASSWORD_METHOD);
            Path draft = Files.writeString(
                    passwordFile.resolveSibling("password.new"),
                    fresh,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.SYNC);
            Files.move(draft, passwordFile, StandardCopyOption.ATOMIC_MOVE);
            server.allowLogin(PASSWORD_METHOD);
            statement.execute("select pg_reload_conf()");
        }
        return fresh;
    }

    private synchronized void restartIfDead() {
        if (!checks.isShutdown() && refusesConnections()) {
            LOG.error("PostgreSQL has died. Starting it again");
            try {
                server.restart(port);
            } catch (IOException | RuntimeException e) {
                LOG.error("PostgreSQL did not start again, and will be tried again. {}", e.toString());
            }
        }
    }

    @SuppressWarnings("AddressSelection") // The server listens on this one address, whichever Java prefers
    private boolean refusesConnections() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(ADDRESS, port), 1_000 * CHECK_SECONDS);
            return false;
        } catch (IOException e) {
            return e instanceof ConnectException;
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://" + ADDRESS + ":" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return PostgresServer.SUPERUSER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public synchronized void close() throws IOException {
        supervision.cancel(false);
        checks.shutdown();
        server.close();
    }
}
