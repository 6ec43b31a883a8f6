package org.headroom.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.headroom.platform.postgres.EmbeddedDatabase;
import org.headroom.testing.EmbeddedServer;
import org.headroom.testing.RunningJar;
import org.headroom.testing.TestDatabase;
import org.springframework.util.FileSystemUtils;

/** Two instances on one database, under mixed work, while one of the three is killed at random moments. It fails if anything is lost, doubled or stuck. */
public final class SoakBenchmark {
    private static final int KILLS = Integer.getInteger("kills", 100);
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final Path folder;
    private final EmbeddedServer server;
    private final TestDatabase database;
    private final AtomicReferenceArray<RunningJar> instances = new AtomicReferenceArray<>(2);

    private SoakBenchmark(Path folder, EmbeddedDatabase postgres) {
        this.folder = folder;
        this.server = new EmbeddedServer(folder);
        this.database = new TestDatabase(postgres.getJdbcUrl(), postgres.getUsername(), postgres.getPassword());
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-soak");
        System.out.println("The logs are in " + folder + ", which stays if the run fails");
        // It starts itself again after each kill.
        try (EmbeddedDatabase postgres = new EmbeddedDatabase(folder.resolve("data"), 0)) {
            SoakBenchmark soak = new SoakBenchmark(folder, postgres);
            try {
                soak.run();
            } finally {
                IntStream.range(0, 2)
                        .mapToObj(soak.instances::get)
                        .filter(Objects::nonNull)
                        .forEach(RunningJar::close);
            }
        }
        FileSystemUtils.deleteRecursively(folder);
    }

    private void run() throws Exception {
        long start = System.nanoTime();
        launch(0);
        launch(1);
        SoakClients clients = new SoakClients(
                () -> instances.get(ThreadLocalRandom.current().nextInt(2)).apiWithoutWaiting());
        AtomicBoolean stopping = new AtomicBoolean();
        List<CompletableFuture<Void>> work =
                clients.tasks().stream().map(task -> repeat(task, stopping)).toList();

        Random random = new Random(1);
        int[] kills = new int[3];
        for (int kill = 0; kill < KILLS && work.stream().noneMatch(CompletableFuture::isDone); kill++) {
            Thread.sleep(random.nextInt(6_000));
            int victim = random.nextInt(3);
            kills[victim]++;
            if (victim < 2) {
                instances.get(victim).kill();
                launch(victim);
            } else {
                server.kill();
                Awaitility.await()
                        .atMost(PATIENCE)
                        .ignoreExceptions()
                        .until(() -> server.query("select 1").equals("1"));
            }
        }
        stopping.set(true);
        CompletableFuture.allOf(work.toArray(CompletableFuture[]::new)).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);

        clients.verify(server).forEach((outcome, count) -> System.out.printf("%8s %s%n", count, outcome));
        System.out.printf(
                "%s kills of an instance and %s of the database, in %s minutes. %s studies were started more than once.%n",
                kills[0] + kills[1],
                kills[2],
                Duration.ofNanos(System.nanoTime() - start).toMinutes(),
                server.query("select count(*) from study where attempt > 1"));
    }

    private void launch(int instance) throws IOException {
        instances.set(instance, RunningJar.launchQuickly(folder, database.options()));
        instances.get(instance).api();
    }

    private static CompletableFuture<Void> repeat(Runnable task, AtomicBoolean stopping) {
        return CompletableFuture.runAsync(
                () -> {
                    while (!stopping.get()) {
                        task.run();
                        LockSupport.parkNanos(PAUSE.toNanos());
                    }
                },
                work -> {
                    Thread thread = new Thread(work);
                    thread.setDaemon(true);
                    thread.start();
                });
    }
}
