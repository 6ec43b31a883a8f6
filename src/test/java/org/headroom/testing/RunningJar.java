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
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.condition.OS;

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
        return launch(
                folder,
                List.of(jvmOptions),
                List.of("-jar", Path.of("target/headroom.jar").toAbsolutePath().toString()));
    }

    /** For tests that start it often and compute little. */
    public static RunningJar launchQuickly(Path folder, String... jvmOptions) throws IOException {
        return launch(
                folder,
                Stream.concat(
                                Stream.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                                Stream.of(jvmOptions))
                        .toArray(String[]::new));
    }

    public static RunningJar launch(Path folder, List<String> jvmOptions, List<String> program) throws IOException {
        int port = freePort();
        // A build that runs in the background ignores SIGINT, and the jar would inherit that.
        List<String> command =
                new ArrayList<>(OS.LINUX.isCurrentOs() ? List.of("env", "--default-signal=INT") : List.of());
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(program);
        command.add("--server.port=" + port);
        Path log = folder.resolve("headroom-" + port + ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return new RunningJar(process, log, new Api(port));
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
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

    /** Whether or not it is up yet. */
    public Api apiWithoutWaiting() {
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

    /** As kill does, by the signal's name. */
    public void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid())
                        .start()
                        .waitFor())
                .isZero();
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
