package org.headroom.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.postgresql.PGConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A pool that can abort the connections that are in use, which Hikari by itself cannot. */
final class ConnectionPool extends HikariDataSource {
    private static final Logger LOG = LoggerFactory.getLogger(ConnectionPool.class);

    /** The driver's own connections, each with the number of its server process. */
    private final Map<Connection, Integer> handedOut = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public Connection getConnection() throws SQLException {
        Connection connection = super.getConnection();
        PGConnection physical = connection.unwrap(PGConnection.class);
        handedOut.put((Connection) physical, physical.getBackendPID());
        return connection;
    }

    /** Whatever waits on one fails at once. It gives the numbers of their server processes. */
    List<Integer> abortAll() {
        Map<Connection, Integer> open;
        synchronized (handedOut) {
            open = new HashMap<>(handedOut);
            handedOut.clear();
        }
        if (getHikariPoolMXBean() != null) {
            getHikariPoolMXBean().softEvictConnections();
        }
        for (Connection connection : open.keySet()) {
            try {
                // Closing a TLS socket can block.
                connection.abort(task -> new Thread(task, "connection-abort").start());
            } catch (SQLException e) {
                LOG.warn("A connection could not be aborted", e);
            }
        }
        return List.copyOf(open.values());
    }
}
