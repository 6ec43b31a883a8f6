package org.headroom.platform.postgres;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** The server of one folder, which stays locked against other instances until this is closed. */
final class PostgresServer implements AutoCloseable {
    static final String SUPERUSER = "postgres";
    static final String PASSWORD_FILE = "password";

    private static final Logger LOG = LoggerFactory.getLogger(PostgresServer.class);
    private static final String MAJOR_VERSION = "17";

    /** Long enough to replay the write-ahead log after a crash. */
    private static final int TIMEOUT_SECONDS = 120;

    /** A Unix socket would leave a second lock file behind in a crash. */
    private static final String OPTIONS =
            "-p %s -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c max_connections=300 -c timezone=UTC -c fsync=on -c synchronous_commit=on";

    private final Path home;
    private final Path cluster;
    private final PostgresPrograms programs;
    private final List<FileChannel> locks = new ArrayList<>();

    PostgresServer(Path home) throws IOException {
        this.home = home;
        this.cluster = home.resolve("cluster");
        this.programs = new PostgresPrograms(home.resolve("programs"), home.resolve("server.log"));
        try {
            prepare();
        } catch (IOException | RuntimeException e) {
            unlock();
            throw e;
        }
    }

    private void prepare() throws IOException {
        lock(home.resolve("lock"));
        boolean exists = Files.exists(cluster.resolve("PG_VERSION"));
        if (exists) {
            // The first release locks this file alone.
            lock(cluster.resolve("epg-lock"));
            requireMajorVersion();
            stopLeftovers();
        }
        programs.unpack();
        if (!exists) {
            create();
            lock(cluster.resolve("epg-lock"));
        }
    }

    private void lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        locks.add(channel);
        if (channel.tryLock() == null) {
            throw new IOException(home
                    + " is in use. If another Headroom uses that folder, stop it or set another --headroom.data-dir.");
        }
    }

    private void requireMajorVersion() throws IOException {
        String found = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!found.equals(MAJOR_VERSION)) {
            throw new IOException(
                    "%s holds data of PostgreSQL %s, and this release has %s. Take a backup with the release that last used it, and load that into a new folder with --headroom.restore."
                            .formatted(home, found, MAJOR_VERSION));
        }
    }

    /** Under another name until it is whole, so that a kill cannot leave half a database. */
    private void create() throws IOException {
        // That of an earlier cluster, which the new one would not know.
        Files.deleteIfExists(home.resolve(PASSWORD_FILE));
        Path draft = home.resolve("cluster.new");
        FileSystemUtils.deleteRecursively(draft);
        programs.run("initdb", "-D", draft.toString(), "-U", SUPERUSER, "-A", "reject", "-E", "UTF-8", "--locale=C");
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A killed JVM leaves its server running, and a killed server its sessions. Either would keep a new server from starting. */
    private void stopLeftovers() throws IOException {
        List<ProcessHandle> leftovers =
                ProcessHandle.allProcesses().filter(programs::isRunningAs).toList();
        if (!leftovers.isEmpty()) {
            LOG.warn("Stopping {} PostgreSQL processes that an earlier server left", leftovers.size());
        }
        leftovers.forEach(ProcessHandle::destroy);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (ProcessHandle.allProcesses().anyMatch(programs::isRunningAs)) {
            if (System.nanoTime() > deadline) {
                throw new IOException("An earlier PostgreSQL server of " + home + " will not stop. End its processes.");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
        dropStaleLockFile();
    }

    /** PostgreSQL will not start while any process has its last one's number, as is likely when a container restarts. */
    private void dropStaleLockFile() throws IOException {
        Path file = cluster.resolve("postmaster.pid");
        if (Files.exists(file)) {
            String pid = Files.readString(file).lines().findFirst().orElse("");
            boolean isPostgres = pid.matches("\\d{1,18}")
                    && ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command())
                            .filter(command -> command.matches(".*postgres(\\.exe)?"))
                            .isPresent();
            if (!isPostgres) {
                Files.deleteIfExists(file);
            }
        }
    }

    void start(int port) throws IOException {
        control("start", "-o", OPTIONS.formatted(port));
    }

    void restart(int port) throws IOException {
        stopLeftovers();
        start(port);
    }

    /** Takes effect at the next start or reload. */
    void allowLogin(String method) throws IOException {
        Files.writeString(cluster.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 " + method + "\n");
    }

    private void control(String action, String option, String value) throws IOException {
        programs.run("pg_ctl", action, "-D", cluster.toString(), "-w", "-t", "" + TIMEOUT_SECONDS, option, value);
    }

    private void unlock() throws IOException {
        for (FileChannel lock : locks) {
            lock.close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (ProcessHandle.allProcesses().anyMatch(programs::isRunningAs)) {
                control("stop", "-m", "fast");
            }
        } finally {
            unlock();
        }
    }
}
