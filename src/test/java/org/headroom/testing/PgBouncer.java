package org.headroom.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.awaitility.Awaitility;

/** A real PgBouncer in front of one database, pooling by transaction and handing its server connections out in turn. */
public final class PgBouncer implements AutoCloseable {
    private final Process process;
    private final TestDatabase database;

    public PgBouncer(TestDatabase behind, Path folder) throws IOException {
        Path program = Programs.find("pgbouncer", "/usr/sbin/pgbouncer");
        int port = RunningJar.freePort();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path users = Files.writeString(
                folder.resolve("users.txt"), "\"%s\" \"%s\"%n".formatted(behind.username(), behind.password()));
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                server_round_robin = 1
                ignore_startup_parameters = extra_float_digits
                %s
                """.formatted(
                behind.port(), port, users, "root".equals(System.getProperty("user.name")) ? "user = nobody" : ""));
        process = new ProcessBuilder(program.toString(), settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("pgbouncer.log").toFile())
                .start();
        Awaitility.await()
                .ignoreExceptions()
                .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
        TestDatabase through = behind.through(port);
        database = new TestDatabase(
                through.url() + (through.url().contains("?") ? "&" : "?") + "prepareThreshold=0",
                behind.username(),
                behind.password());
    }

    public TestDatabase database() {
        return database;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
