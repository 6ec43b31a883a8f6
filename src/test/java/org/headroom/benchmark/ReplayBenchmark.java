package org.headroom.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.headroom.nyiso.December2019;
import org.headroom.testing.Api;
import org.headroom.testing.RunningJar;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** Imports NYISO's offers for December 2019 into the jar, replays both halves of the month, and prints their times and scores. */
public final class ReplayBenchmark {
    private ReplayBenchmark() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(folder, "-Xmx512m")) {
            Api api = jar.api();
            Timings parsing = Timings.of(1, 3, () -> {}, ReplayBenchmark::splitIntoCells);
            parsing.print("Unzipping genbids and splitting it into cells");
            Timings.of(
                            0,
                            1,
                            () -> {},
                            () -> api.post("/imports/nyiso", December2019.offers())
                                    .succeeded())
                    .print("  importing it, first request", parsing);
            December2019.importTheRest(api);

            Map<String, Double> constants = new HashMap<>();
            replay(api, 1, 15, Map.of())
                    .forEach(score -> constants.put(
                            score.get("product").asString(),
                            score.get("constantPrice").doubleValue()));
            replay(api, 16, 31, constants);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static JsonNode replay(Api api, int firstDay, int lastDay, Map<String, Double> constants) throws Exception {
        long start = System.nanoTime();
        JsonNode result = December2019.replay(api, firstDay, lastDay, constants);
        Timings eachDay = new Timings(List.of((System.nanoTime() - start) / 1e6 / (lastDay - firstDay + 1)));

        String request = api.get("/clearings/" + result.at("/clearings/3").asString() + "/request")
                .text();
        Timings pricing = Timings.of(
                1,
                3,
                () -> {},
                () -> api.post("/clearings?schedules=false", request).succeeded());
        pricing.print("Clearing one of its days with the statuses given");
        eachDay.print("  a day of December %s to %s, committed".formatted(firstDay, lastDay), pricing);
        result.get("scores").forEach(System.out::println);
        return result.get("scores");
    }

    private static void splitIntoCells() throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(new BufferedInputStream(Files.newInputStream(December2019.offers())))) {
            zip.getNextEntry();
            assertThat(CsvReader.builder().ofCsvRecord(zip, UTF_8).stream().count())
                    .isEqualTo(408_263);
        }
    }
}
