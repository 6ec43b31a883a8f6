package org.headroom.platform.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Asks the database for the time each second, over a connection of its own. A failover can leave connections open but silent, and on
 * one that is in use, silence could as well be a long query. On this one it cannot, so when it goes silent the pool's are aborted.
 */
public final class DatabaseMonitor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseMonitor.class);
    private static final Duration STALE_AFTER = Duration.ofSeconds(4);

    /** The driver's states for a connection that cannot be made, and one that has failed. */
    private static final List<String> UNREACHABLE = List.of("08001", "08006");

    /** The database's time, and when it arrived by this machine's stopwatch. */
    private record Reading(Instant time, long nanos) {
        Duration age() {
            return Duration.ofNanos(System.nanoTime() - nanos);
        }
    }

    private final ConnectionPool pool;
    private final Duration silence;
    private final Properties login = new Properties();
    private final ScheduledExecutorService probes =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("database-monitor-"));
    private final ScheduledFuture<?> probing;

    /** Server processes of aborted connections. They may still hold locks, as no word of the abort reached them. */
    private final List<Integer> abandoned = new ArrayList<>();

    private @Nullable Instant serverStarted;
    private volatile @Nullable Connection connection;
    private volatile Reading last = new Reading(Instant.now(), System.nanoTime());
    private volatile boolean answered;

    DatabaseMonitor(ConnectionPool pool, Duration silence) {
        this.pool = pool;
        this.silence = silence;
        login.putAll(pool.getDataSourceProperties());
        Optional.ofNullable(pool.getUsername()).ifPresent(user -> login.put("user", user));
        Optional.ofNullable(pool.getPassword()).ifPresent(password -> login.put("password", password));
        for (String timeout : List.of("connectTimeout", "socketTimeout", "loginTimeout")) {
            login.put(timeout, Long.toString(silence.toSeconds()));
        }
        probe();
        probing = probes.scheduleWithFixedDelay(this::probe, 1, 1, TimeUnit.SECONDS);
    }

    public boolean isUp() {
        return answered && last.age().compareTo(STALE_AFTER) < 0;
    }

    /** By the database's clock, which all instances share however their own are set. */
    public Instant now() {
        Reading reading = last;
        return reading.time.plus(reading.age());
    }

    private void probe() {
        try {
            Connection open = connection == null ? connect() : connection;
            try (Statement statement = open.createStatement();
                    ResultSet row = statement.executeQuery(
                            "select clock_timestamp() as now, pg_postmaster_start_time() as started")) {
                row.next();
                last = new Reading(Columns.instant(row, "now"), System.nanoTime());
                abortIfAnotherServer(Columns.instant(row, "started"));
            }
            answered = true;
            endAbandonedSessions(open);
        } catch (SQLException | RuntimeException e) {
            if (answered) {
                LOG.warn(
                        "The database does not answer. {}",
                        NestedExceptionUtils.getMostSpecificCause(e).toString());
            }
            answered = false;
            disconnect();
            // A refusal, such as for too many clients, says nothing of the connections that are open.
            if (e instanceof SQLException lost
                    && UNREACHABLE.contains(requireNonNullElse(lost.getSQLState(), ""))
                    && last.age().compareTo(silence) >= 0) {
                abandoned.addAll(pool.abortAll());
            }
        }
    }

    /** After a failover this connection is reset, since it sends. One that only waits for an answer is not. */
    private void abortIfAnotherServer(Instant started) {
        if (serverStarted != null && !serverStarted.equals(started)) {
            pool.abortAll();
            abandoned.clear();
        }
        serverStarted = started;
    }

    private Connection connect() throws SQLException {
        Connection open = DriverManager.getConnection(pool.getJdbcUrl(), login);
        connection = open;
        // A socketTimeout in the URL would otherwise win.
        open.setNetworkTimeout(Runnable::run, (int) silence.toMillis());
        return open;
    }

    /** A pooler makes the numbers up, so the application's name must match too. */
    private void endAbandonedSessions(Connection open) throws SQLException {
        if (abandoned.isEmpty()) {
            return;
        }
        try (PreparedStatement end = open.prepareStatement("""
                select pg_terminate_backend(pid) from pg_stat_activity
                where pid = any(?) and pid <> pg_backend_pid() and usename = current_user and application_name = current_setting('application_name')
                """)) {
            end.setObject(1, abandoned.stream().mapToInt(Integer::intValue).toArray());
            abandoned.clear();
            end.execute();
        }
    }

    private void disconnect() {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException e) {
            LOG.debug("The connection was already broken", e);
        }
    }

    @Override
    public void close() {
        probing.cancel(false);
        probes.execute(this::disconnect);
        probes.shutdown();
    }
}
