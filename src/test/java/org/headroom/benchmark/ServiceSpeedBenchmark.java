package org.headroom.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.SyntheticMarket;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.Given;
import org.headroom.uncertainty.SyntheticData;
import org.springframework.util.FileSystemUtils;

/**
 * A restart, the first clearing after it, reads that no kept answer serves, and the example LCR study, beside the jar of an earlier release
 * that RELEASED_JAR names. The two take turns, each alone on the machine, with Java's default settings.
 */
public final class ServiceSpeedBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final String KEY = "a-key-for-this-benchmark";
    private static final int IDLE_SECONDS = 10;

    private final String jar;
    private final Path folder = Files.createTempDirectory("headroom-benchmark");
    private final byte[] day = Json.MAPPER.writeValueAsBytes(SyntheticMarket.day(Market.REAL_TIME, 700, 288));
    private final Map<String, List<Double>> figures = new LinkedHashMap<>();

    private ServiceSpeedBenchmark(String jar) throws IOException {
        this.jar = Path.of(jar).toAbsolutePath().toString();
    }

    public static void main(String[] args) throws Exception {
        ServiceSpeedBenchmark released = new ServiceSpeedBenchmark(System.getenv("RELEASED_JAR"));
        ServiceSpeedBenchmark current = new ServiceSpeedBenchmark("target/headroom.jar");
        released.fill();
        current.fill();
        for (int round = 0; round < ROUNDS; round++) {
            released.measure();
            current.measure();
        }
        for (String figure : current.figures.keySet()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-50s %7.0f, released %7.0f: %.2f times. %s and %s%n",
                    figure,
                    current.median(figure),
                    released.median(figure),
                    current.median(figure) / released.median(figure),
                    current.figures.get(figure),
                    released.figures.get(figure));
        }
        FileSystemUtils.deleteRecursively(released.folder);
        FileSystemUtils.deleteRecursively(current.folder);
    }

    private RunningJar launch() throws IOException {
        return RunningJar.launch(
                folder,
                List.of(
                        "-Dheadroom.access.keys.administer.benchmark=" + KEY,
                        "-Dheadroom.access.requests-per-second=0"),
                List.of("-jar", jar));
    }

    private void fill() throws IOException {
        try (RunningJar running = launch()) {
            Api api = running.api().with("X-API-Key", KEY);
            api.post("/history", Path.of("examples/synthetic-history-2025.csv")).succeeded();
            api.post("/statistics", "{\"year\": 2025}").succeeded();
            api.post("/forecasts", SyntheticData.forecasts(Period.ofYear(2026).hours()))
                    .succeeded();
            api.put("/systems/synthetic", Files.readString(Path.of("examples/synthetic-system.json")))
                    .succeeded();
        }
    }

    private void measure() throws Exception {
        long start = System.nanoTime();
        try (RunningJar running = launch()) {
            Api api = running.api().with("X-API-Key", KEY);
            addTime("Restart, ms", start);
            clear(api, "First clearing, at once, ms");
        }
        try (RunningJar running = launch()) {
            Api api = running.api().with("X-API-Key", KEY);
            Thread.sleep(1_000L * IDLE_SECONDS);
            clear(api, "First clearing, after " + IDLE_SECONDS + " s, ms");
            clear(api, "Second clearing, ms");
            start = System.nanoTime();
            StudyRuns.result(api, "/lcr-studies", Files.readString(Path.of("examples/synthetic-lcr-study.json")));
            addTime("The example LCR study, ms", start);

            AtomicLong count = new AtomicLong();
            Supplier<String> novel =
                    () -> "/api/v1/requirements?" + Given.DAY + "&percentile=0.9" + count.incrementAndGet();
            // Answers that are kept warm the web server up, as a dashboard's would.
            Load.of(api, KEY, () -> "/api/v1/requirements?" + Given.DAY, 8, 30);
            add(
                    "Reads a second, in the first 8 s",
                    Load.of(api, KEY, novel, 8, 8).perSecond());
            Load.of(api, KEY, novel, 8, 22);
            add("Reads a second, after 30 s", Load.of(api, KEY, novel, 8, 8).perSecond());
        }
    }

    private void clear(Api api, String figure) {
        long start = System.nanoTime();
        api.with("Content-Type", "application/json").post("/clearings", day).succeeded();
        addTime(figure, start);
    }

    private void addTime(String figure, long start) {
        add(figure, (System.nanoTime() - start) / 1e6);
    }

    private void add(String figure, double value) {
        figures.computeIfAbsent(figure, first -> new ArrayList<>()).add(Math.rint(value));
    }

    private double median(String figure) {
        return new Timings(figures.get(figure).stream().sorted().toList()).median();
    }
}
