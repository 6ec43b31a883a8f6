package org.headroom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.headroom.HeadroomApplication;
import org.headroom.grid.Period;
import org.headroom.testing.Api;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.Given;
import org.headroom.uncertainty.SyntheticData;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** Dashboards reading a day's requirements with an API key, against the same server giving the same bytes from memory. */
public final class DashboardBenchmark {
    private static final String KEY = "a-key-for-this-benchmark";
    private static final int CONNECTIONS = 8;
    private static final int SECONDS = 4;
    private static final int ROUNDS = 3;

    /** The service, with one more route. It gives whatever was last put to it. */
    public static final class Server {
        public static void main(String[] args) {
            AtomicReference<byte[]> fixed = new AtomicReference<>();
            RouterFunction<ServerResponse> route = RouterFunctions.route()
                    .PUT("/fixed", request -> {
                        fixed.set(request.body(byte[].class));
                        return ServerResponse.ok().build();
                    })
                    .GET(
                            "/fixed",
                            request -> ServerResponse.ok()
                                    .contentLength(fixed.get().length)
                                    .build((in, out) -> {
                                        out.getOutputStream().write(fixed.get());
                                        return null;
                                    }))
                    .build();
            SpringApplication application = new SpringApplication(HeadroomApplication.class);
            application.addInitializers(context -> context.getBeanFactory().registerSingleton("fixed", route));
            application.run(args);
        }

        private Server() {}
    }

    private DashboardBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(
                folder,
                List.of(
                        "-Xmx512m",
                        "-Dheadroom.access.requests-per-second=0",
                        "-Dheadroom.access.keys.administer.benchmark=" + KEY),
                List.of("-cp", System.getProperty("java.class.path"), Server.class.getName()))) {
            Api api = jar.api().with("X-API-Key", KEY);
            api.post("/history", Path.of("examples/synthetic-history-2025.csv")).succeeded();
            api.post("/statistics", "{\"year\": 2025}").succeeded();
            api.post("/forecasts", SyntheticData.forecasts(Period.ofYear(2026).hours()))
                    .succeeded();
            api.put("/systems/synthetic", Files.readString(Path.of("examples/synthetic-system.json")))
                    .succeeded();
            String day = "/api/v1/requirements?" + Given.DAY;
            byte[] answer =
                    api.send("GET", day, new byte[0]).succeeded().response().body();
            api.with("Content-Type", "application/octet-stream")
                    .send("PUT", "/fixed", answer)
                    .succeeded();
            System.out.printf("A day is %s bytes%n", answer.length);

            // A dashboard that moves its window with the clock never sends the same query twice.
            AtomicLong millis =
                    new AtomicLong(Instant.parse("2026-01-02T05:00:00Z").toEpochMilli());
            Supplier<String> moving = () -> {
                long from = millis.addAndGet(1_000);
                return "/api/v1/requirements?from=" + from + "&to=" + (from + 23 * 3_600_000);
            };
            Supplier<String> novel = () -> day + "&percentile=0.9" + millis.incrementAndGet() % 1_000_000;
            for (int round = -2; round < ROUNDS; round++) {
                Load fixed = Load.of(api, KEY, () -> "/fixed", CONNECTIONS, SECONDS);
                fixed.print(round < 0 ? "Warming up" : "Fixed bytes", fixed);
                Load.of(api, KEY, () -> day, CONNECTIONS, SECONDS).print("  The same day", fixed);
                Load.of(api, KEY, moving, CONNECTIONS, SECONDS).print("  A moving window", fixed);
            }
            Load.of(api, KEY, novel, CONNECTIONS, 2 * SECONDS)
                    .print("Never the same percentile", Load.of(api, KEY, () -> "/fixed", CONNECTIONS, SECONDS));
            String study = "/studies/"
                    + api.post("/adequacy-studies", "{\"system\": \"synthetic\", \"years\": 10000000}")
                            .json()
                            .get("id")
                            .asString();
            Load fixed = Load.of(api, KEY, () -> "/fixed", CONNECTIONS, SECONDS);
            fixed.print("Fixed bytes, during a study", fixed);
            Load.of(api, KEY, () -> day, CONNECTIONS, 2 * SECONDS).print("  The same day", fixed);
            Load.of(api, KEY, moving, CONNECTIONS, 2 * SECONDS).print("  A moving window", fixed);
            Load.of(api, KEY, novel, CONNECTIONS, SECONDS).print("  Never the same percentile", fixed);
            assertThat(api.get(study).json().get("status").asString()).isEqualTo("RUNNING");
            Files.readAllLines(Path.of("/proc/" + jar.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(System.out::println);
            System.out.printf(
                    "Heap in use: %.0f MB%n", Meters.sum(api, "jvm_memory_used_bytes{area=\"heap\"") / (1 << 20));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
