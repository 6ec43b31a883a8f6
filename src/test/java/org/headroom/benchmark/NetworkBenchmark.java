package org.headroom.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.headroom.testing.Api;
import org.headroom.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/** A synthetic interconnection as a RAW file of version 33, stored and studied over HTTP, against one a tenth of its size. */
public final class NetworkBenchmark {
    private static final int ROW = 200;

    private NetworkBenchmark() {}

    public static void main(String[] args) throws Exception {
        try (RunningJar jar = RunningJar.launch(Files.createTempDirectory("headroom"), "-Xmx512m")) {
            Api api = jar.api();
            for (int buses : new int[] {8_000, 80_000}) {
                String raw = raw(buses);
                Timings.of(
                                0,
                                1,
                                () -> {},
                                () -> System.out.println(api.put("/network-cases/large", raw)
                                        .succeeded()
                                        .text()))
                        .print("Store %s buses, %s MB".formatted(buses, raw.length() >> 20));
                Timings.of(0, 1, () -> {}, () -> {
                            JsonNode result = StudyRuns.result(
                                    api,
                                    "/import-limit-studies",
                                    "{\"networkCase\": \"large\", \"locality\": {\"areas\": [2]}}");
                            System.out.println(result.get("importLimitMw") + " MW, " + result.get("monitored")
                                    + " monitored. " + result.get("setBy"));
                        })
                        .print("Its import limit");
                Files.readAllLines(Path.of("/proc/" + jar.pid() + "/status")).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .forEach(System.out::println);
            }
        }
    }

    /** Rows of buses, with a third joined to the next row, which gives a real grid's 1.3 branches a bus. The locality is a block of 400. */
    private static String raw(int buses) {
        StringBuilder text = new StringBuilder("0, 100.00, 33\nSynthetic\n\n");
        Random random = new Random(1);
        for (int bus = 0; bus < buses; bus++) {
            int area = bus % ROW / 20 == 5 && bus / ROW / 20 == 1 ? 2 : 1;
            text.append("%6s,'BUS %-8s', 230.0000,1,%4s,   1,   1,1.00000,   0.0000,1.10000,0.90000,1.10000,0.90000\n"
                    .formatted(bus + 1, bus + 1, area));
        }
        text.append("0\n");
        IntStream.range(0, buses)
                .forEach(bus -> text.append(
                        "%6s,'1 ',1,   1,   1,    10.000,     2.000,     0.000,     0.000,     0.000,     0.000,   1,1,0\n"
                                .formatted(bus + 1)));
        text.append("0\n0\n");
        IntStream.range(0, buses / 10)
                .forEach(i -> text.append(
                        "%6s,'1 ', 100.0, 0.0, 99.0, -99.0,1.0, 0, 100.0, 0.0, 1.0, 0.0, 0.0,1.0,1, 100.0, 150.0, 0.0\n"
                                .formatted(10 * i + 1 + random.nextInt(10))));
        text.append("0\n");
        String line =
                "%6s,%6s,'1 ', 1.00000E-3, %s,   0.01000,  400.00,  500.00,  500.00,  0.00000,  0.00000,  0.00000,  0.00000,1,1,   0.00,   1,1.0000\n";
        for (int bus = 0; bus < buses; bus++) {
            if ((bus + 1) % ROW != 0) {
                text.append(line.formatted(bus + 1, bus + 2, random.nextInt(10, 50) / 1e3));
            }
            if (bus + ROW < buses && random.nextInt(3) == 0) {
                text.append(line.formatted(bus + 1, bus + 1 + ROW, random.nextInt(10, 50) / 1e3));
            }
        }
        return text.append("0\nQ\n").toString();
    }
}
