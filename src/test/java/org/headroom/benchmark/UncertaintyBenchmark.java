package org.headroom.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.testing.Api;
import org.headroom.testing.RunningJar;
import org.headroom.uncertainty.SyntheticData;
import org.springframework.util.FileSystemUtils;

/** Loads history and serves requirements over HTTP, against the built jar with a 512 MB heap and its own database. */
public final class UncertaintyBenchmark {
    private static final int RUNS = 9;
    private static final int WARM_UPS = 5;

    private final Path folder;
    private final Api api;
    private final Psql psql;

    private UncertaintyBenchmark(Path folder, Api api) {
        this.folder = folder;
        this.api = api;
        this.psql = new Psql(folder);
    }

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(folder, "-Xmx512m")) {
            UncertaintyBenchmark benchmark = new UncertaintyBenchmark(folder, jar.api());
            benchmark.loadHistory();
            benchmark.loadForecasts();
            benchmark.serveRequirements();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void loadHistory() throws Exception {
        String year = SyntheticData.history(years(1));
        byte[] yearBytes = year.getBytes(UTF_8);
        post("/history", yearBytes, "history", 0, 1).print("History, one year, first request after start");
        Timings ours = post("/history", yearBytes, "history", WARM_UPS, RUNS);
        Timings copy = copy(year);
        copy.print("psql \\copy of the same 35,040 rows into the same table");
        ours.print("History, one year, against that", copy);
        post("/history", SyntheticData.history(years(10)).getBytes(UTF_8), "history", 1, 3)
                .print("History, ten years, against one", ours);
    }

    private Timings copy(String csv) throws Exception {
        Path file = Files.writeString(folder.resolve("history.csv"), csv.replace("\n", ",false\n"));
        List<Double> millis = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            psql.run("truncate history");
            millis.add(psql.millis(
                    "\\copy history (hour_beginning, component, day_ahead_mw, ahead_60_mw, ahead_30_mw, actual_mw, capacity_mw,"
                            + " actual_sampled) from '" + file + "' csv header"));
        }
        return new Timings(millis.stream().sorted().toList());
    }

    private void loadForecasts() throws Exception {
        Timings year = post("/forecasts", SyntheticData.forecasts(years(1)).getBytes(UTF_8), "forecast", 2, 5);
        year.print("Zonal forecasts, one year (183,960 rows)");
        post("/forecasts", SyntheticData.forecasts(years(10)).getBytes(UTF_8), "forecast", 0, 3)
                .print("Zonal forecasts, ten years, against one", year);
    }

    private void serveRequirements() throws Exception {
        api.post("/statistics", "{\"year\": 2024}").succeeded();
        String route = "/requirements?from=2025-01-01&to=2025-12-31&format=";
        Timings.of(0, 1, () -> {}, () -> api.get(route + "json").succeeded())
                .print("Requirements, one year, first request");
        assertThat(api.get(route + "csv").text().lines().count() - 1).isEqualTo(131_400);
        for (String format : List.of("json", "csv")) {
            byte[] answer = api.get(route + format).succeeded().response().body();
            Timings transfer = sendFixed(answer);
            transfer.print("Sending %s MB of fixed bytes".formatted(answer.length / 1_000_000));
            Timings.of(WARM_UPS, RUNS, () -> {}, () -> api.get(route + format).succeeded())
                    .print("Requirements, one year as " + format + ", against that", transfer);
        }
    }

    private static Timings sendFixed(byte[] bytes) throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, bytes.length);
            try (OutputStream out = exchange.getResponseBody()) {
                new ByteArrayInputStream(bytes).transferTo(out);
            }
        });
        server.start();
        try {
            return Timings.of(
                    2,
                    RUNS,
                    () -> {},
                    () -> new Api(server.getAddress().getPort()).get("/").succeeded());
        } finally {
            server.stop(0);
        }
    }

    private Timings post(String route, byte[] body, String table, int warmUps, int runs) throws Exception {
        return Timings.of(
                warmUps,
                runs,
                () -> psql.run("truncate " + table),
                () -> api.post(route, body).succeeded());
    }

    private static List<Instant> years(int count) {
        return new Period(
                        Period.ofYear(2026 - count).start(), Period.ofYear(2025).end())
                .hours();
    }
}
