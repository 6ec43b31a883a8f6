package org.headroom.platform.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Clears up after a PostgreSQL server, or a JVM, that was killed. It is called with the folder locked. */
final class Leftovers {
    private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);

    private Leftovers() {}

    static void clear(Path cluster, Duration patience) {
        stopOrphan(cluster, patience);
        try {
            dropStaleLock(cluster.resolve("postmaster.pid"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A killed JVM leaves its server running, which would keep a new one from starting. */
    private static void stopOrphan(Path cluster, Duration patience) {
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(Leftovers::isPostgres)
                .filter(process -> process.info().commandLine().orElse("").contains("-D " + cluster + " "))
                .toList();
        for (ProcessHandle orphan : orphans) {
            LOG.warn("Stopping PostgreSQL process {}, left by an earlier run", orphan.pid());
            orphan.destroy();
            // It waits for its sessions to end, and another instance's never would.
            orphan.children().forEach(ProcessHandle::destroy);
            orphan.onExit().orTimeout(patience.toSeconds(), TimeUnit.SECONDS).join();
        }
    }

    /** PostgreSQL will not start while any process has its last one's number, as is likely when a container restarts. */
    private static void dropStaleLock(Path lock) throws IOException {
        if (Files.exists(lock)) {
            String pid = Files.readString(lock).lines().findFirst().orElse("");
            if (!pid.matches("\\d{1,18}")
                    || ProcessHandle.of(Long.parseLong(pid))
                            .filter(Leftovers::isPostgres)
                            .isEmpty()) {
                Files.deleteIfExists(lock);
            }
        }
    }

    private static boolean isPostgres(ProcessHandle process) {
        return process.info().command().orElse("").matches(".*postgres(\\.exe)?");
    }
}
