package org.headroom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** The built jar as a process of its own, started from another folder with nothing configured but its port. */
public final class RunningJar implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final Path log;
    private final Api api;

    private RunningJar(Process process, Path log, Api api) {
        this.process = process;
        this.log = log;
        this.api = api;
    }

    public static RunningJar launch(Path folder, String... jvmOptions) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(jvmOptions));
        command.addAll(
                List.of("-jar", Path.of("target/headroom.jar").toAbsolutePath().toString(), "--server.port=" + port));
        Path log = folder.resolve("headroom-" + port + ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return new RunningJar(process, log, new Api(port));
    }

    /** The options that point an instance at the embedded database of another that runs in the folder. */
    public static String[] sharingDatabaseIn(Path folder) throws IOException {
        Path postgres = folder.resolve("data/postgres");
        return new String[] {
            "-Dspring.datasource.url=jdbc:postgresql://127.0.0.1:"
                    + Files.readAllLines(postgres.resolve("cluster/postmaster.pid"))
                            .get(3) + "/postgres",
            "-Dspring.datasource.username=postgres",
            "-Dspring.datasource.password=" + Files.readString(postgres.resolve("password"))
        };
    }

    /** Waits until it is healthy. */
    public Api api() {
        Awaitility.await()
                .atMost(PATIENCE)
                .failFast(() ->
                        assertThat(process.isAlive()).withFailMessage(this::log).isTrue())
                .ignoreException(UncheckedIOException.class)
                .until(() -> api.send("GET", "/actuator/health", new byte[0]).status() == 200);
        return api;
    }

    public long pid() {
        return process.pid();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
