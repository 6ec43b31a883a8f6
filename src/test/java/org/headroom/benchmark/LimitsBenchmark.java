package org.headroom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.SyntheticMarket;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.PastLimits;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.SyntheticData;
import org.springframework.util.FileSystemUtils;

/** Under a 512 MB heap: how soon a request past a limit is refused, how cost grows below the limits, and a burst of large requests. */
public final class LimitsBenchmark {
    private record Cost(double millis, double megabytes) {}

    private final Api api;

    private LimitsBenchmark(Api api) {
        this.api = api;
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(folder, "-Xmx512m")) {
            LimitsBenchmark benchmark = new LimitsBenchmark(jar.api());
            jar.api()
                    .put("/systems/synthetic", Files.readString(Path.of("examples/synthetic-system.json")))
                    .succeeded();
            benchmark.grow();
            benchmark.refuse();
            benchmark.burst();
            assertThat(jar.log()).doesNotContain("OutOfMemoryError");
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void refuse() throws Exception {
        for (PastLimits.Request request : PastLimits.all()) {
            Timings.of(0, 1, () -> {}, () -> request.send().apply(api).problem(request.status()))
                    .print(request.status() + " " + request.name());
        }
    }

    private void grow() {
        // Each upload is for years of its own, so that all its rows are new.
        AtomicInteger next = new AtomicInteger(1990);
        compare("Years of history", years -> {
            String csv = SyntheticData.history(hours(next.getAndAdd(years), years));
            return () -> api.post("/history", csv).succeeded();
        });
        api.post("/statistics", "{\"year\": 1990}").succeeded();
        next.set(1990);
        compare("Years of forecasts", years -> {
            String csv = SyntheticData.forecasts(hours(next.getAndAdd(years), years));
            return () -> api.post("/forecasts", csv).succeeded();
        });
        AtomicInteger percent = new AtomicInteger(80);
        compare(
                "Months of requirements",
                months -> () -> api.get(requirements(months) + "&percentile=0." + percent.incrementAndGet())
                        .succeeded());
        compare("Real-time days of 700 resources", days -> {
            String json = Json.MAPPER.writeValueAsString(SyntheticMarket.day(Market.REAL_TIME, 700, 288 * days));
            return () -> api.post("/clearings?schedules=false", json).succeeded();
        });
        compare(
                "Simulated years, by the 10,000",
                size -> () -> api.with("Prefer", "wait=120")
                        .post("/adequacy-studies", "{\"system\": \"synthetic\", \"years\": " + 10_000 * size + "}")
                        .json()
                        .required("result"));
    }

    private void compare(String what, IntFunction<Runnable> ofSize) {
        cost(ofSize.apply(1));
        cost(ofSize.apply(1));
        Cost one = cost(ofSize.apply(1));
        Cost ten = cost(ofSize.apply(10));
        System.out.printf(
                Locale.ROOT,
                "%-34s one: %5.0f ms, %4.0f MB allocated; ten: %.1fx the time, %.1fx the memory%n",
                what,
                one.millis,
                one.megabytes,
                ten.millis / one.millis,
                ten.megabytes / one.megabytes);
    }

    private Cost cost(Runnable work) {
        double before = allocated();
        long start = System.nanoTime();
        work.run();
        return new Cost((System.nanoTime() - start) / 1e6, (allocated() - before) / (1 << 20));
    }

    /** The counter moves only at a collection, so what is new since the last is added. */
    private double allocated() {
        return Meters.sum(
                api, "jvm_gc_memory_allocated_bytes_total", "jvm_memory_used_bytes{area=\"heap\",id=\"G1 Eden");
    }

    private void burst() {
        List<CompletableFuture<Integer>> all = IntStream.range(0, 30)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.get(requirements(12) + "&format=csv").status(), task -> new Thread(task).start()))
                .toList();
        System.out.println("30 years of requirements asked for at once: "
                + all.stream().collect(Collectors.groupingBy(CompletableFuture::join, Collectors.counting())));
    }

    private static String requirements(int months) {
        return "/requirements?statisticsYear=1990&from=1991-01-01&to="
                + LocalDate.of(1991, 1, 1).plusMonths(months).minusDays(1);
    }

    private static List<Instant> hours(int firstYear, int years) {
        return new Period(
                        Period.ofYear(firstYear).start(),
                        Period.ofYear(firstYear + years).start())
                .hours();
    }
}
