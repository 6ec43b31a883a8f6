package org.headroom.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.headroom.market.Market;
import org.headroom.market.SyntheticMarket;
import org.headroom.market.clearing.RealTimeDay;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.RunningJar;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.springframework.util.FileSystemUtils;

/** The engine against HiGHS under JMH; then the same day over HTTP, and the jar's native memory over many clearings. */
public final class ClearingBenchmark {
    private static final int HEAP_MEGABYTES = 512;

    private ClearingBenchmark() {}

    public static void main(String[] args) throws Exception {
        Map<String, Timings> jmh = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(RealTimeDay.class.getName())
                        .build())
                .run()) {
            jmh.put(result.getPrimaryResult().getLabel(), Timings.of(result));
        }
        Timings engine = jmh.get("engine");
        engine.print("Engine");
        jmh.get("engineOnOneCore").print("Engine on one core, against that", engine);
        jmh.get("engineOnTiedOffers").print("24 intervals of 2,000 tied units, against the day", engine);
        jmh.get("highsAfresh").print("HiGHS afresh, against the engine", engine);

        Path folder = Files.createTempDirectory("headroom-benchmark");
        // With the heap fixed and touched, any growth in resident memory is native.
        try (RunningJar jar = RunningJar.launch(
                folder, "-Xms" + HEAP_MEGABYTES + "m", "-Xmx" + HEAP_MEGABYTES + "m", "-XX:+AlwaysPreTouch")) {
            Api api = jar.api().with("Content-Type", "application/json");
            overHttp(api, engine);
            nativeMemory(api, jar.pid());
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void overHttp(Api api, Timings engine) throws Exception {
        byte[] day = Json.MAPPER.writeValueAsBytes(SyntheticMarket.day(Market.REAL_TIME, 700, 288));
        Timings.of(0, 1, () -> {}, () -> api.post("/clearings", day).succeeded())
                .print("Over HTTP, first request after start");
        Timings.of(8, 9, () -> {}, () -> api.post("/clearings", day).succeeded())
                .print("Over HTTP, stored, against the engine", engine);
        Timings.of(
                        1,
                        9,
                        () -> {},
                        () -> api.post("/clearings?schedules=false", day).succeeded())
                .print("The same without schedules in the answer", engine);
    }

    private static void nativeMemory(Api api, long pid) throws IOException {
        byte[] interval = Json.MAPPER.writeValueAsBytes(SyntheticMarket.day(Market.REAL_TIME, 100, 1));
        for (int done = 1; done <= 10_000; done++) {
            api.post("/clearings?schedules=false", interval).succeeded();
            if (done % 2_000 == 0) {
                String resident = Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                        .filter(line -> line.startsWith("VmRSS"))
                        .findFirst()
                        .orElseThrow();
                System.out.printf(
                        Locale.ROOT,
                        "Resident outside the heap after %,d clearings: %d MB%n",
                        done,
                        Long.parseLong(resident.replaceAll("\\D", "")) / 1024 - HEAP_MEGABYTES);
            }
        }
    }
}
