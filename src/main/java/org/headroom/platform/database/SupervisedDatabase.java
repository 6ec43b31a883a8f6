package org.headroom.platform.database;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** The embedded database, started again on the same port if its server dies. Nothing else would. */
final class SupervisedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SupervisedDatabase.class);
    private static final int CHECK_SECONDS = 2;

    private final Path dataDir;
    private final int port;
    private final ScheduledExecutorService checks =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("postgres-"));
    private final ScheduledFuture<?> watch;
    private EmbeddedDatabase database;
    private boolean wasDown;

    SupervisedDatabase(Path dataDir, int port) throws IOException, SQLException {
        this.dataDir = dataDir;
        this.database = EmbeddedDatabase.start(dataDir, port);
        this.port = database.port();
        this.watch = checks.scheduleWithFixedDelay(this::check, CHECK_SECONDS, CHECK_SECONDS, TimeUnit.SECONDS);
    }

    /** It waits for a second miss, by when the dead server's sessions have ended. */
    private synchronized void check() {
        boolean down = refusesConnections();
        if (down && wasDown && !checks.isShutdown()) {
            LOG.error("PostgreSQL has died. Starting it again");
            try {
                database.close();
                database = EmbeddedDatabase.start(dataDir, port);
            } catch (IOException | SQLException | RuntimeException e) {
                LOG.error("PostgreSQL did not start again", e);
            }
        }
        wasDown = down;
    }

    private boolean refusesConnections() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 1_000 * CHECK_SECONDS);
            return false;
        } catch (IOException e) {
            return e instanceof ConnectException;
        }
    }

    @Override
    public synchronized String getJdbcUrl() {
        return database.getJdbcUrl();
    }

    @Override
    public synchronized String getUsername() {
        return database.getUsername();
    }

    @Override
    public synchronized String getPassword() {
        return database.getPassword();
    }

    @Override
    public synchronized void close() throws IOException {
        watch.cancel(false);
        checks.shutdown();
        database.close();
    }
}
