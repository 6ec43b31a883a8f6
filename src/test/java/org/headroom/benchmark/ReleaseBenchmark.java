package org.headroom.benchmark;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.headroom.adequacy.Rts79;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;
import org.headroom.testing.RunningJar;
import tools.jackson.databind.JsonNode;

/**
 * Studies over HTTP, beside the jar of an earlier release that RELEASED_JAR names. The two take turns on the same cores. Each is asked for the
 * same standard error, and what it reached is printed.
 */
public final class ReleaseBenchmark {
    private ReleaseBenchmark() {}

    public static void main(String[] args) throws Exception {
        String system = Files.readString(ReferenceData.file("new-york-2018/system.json"));
        String study = Files.readString(ReferenceData.file("new-york-2018/lcr-study.json"));
        try (RunningJar released = RunningJar.launch(
                        Files.createTempDirectory("released"),
                        List.of("-Xmx1g"),
                        List.of("-jar", System.getenv("RELEASED_JAR")));
                RunningJar current = RunningJar.launch(Files.createTempDirectory("headroom"), "-Xmx1g")) {
            List<Api> both = List.of(released.api(), current.api());
            for (Api api : both) {
                api.put("/systems/new-york-2018", system).succeeded();
                api.put("/systems/rts", Json.MAPPER.writeValueAsString(Rts79.system(2850, 0)))
                        .succeeded();
            }
            compare(
                    both,
                    "RTS-79 to 0.1%",
                    "/adequacy-studies",
                    "{\"system\": \"rts\", \"relativeError\": 0.001, \"years\": 10000000}",
                    1,
                    3,
                    "/loleDailyPeakDays");
            compare(
                    both,
                    "RTS-79 to 1%",
                    "/adequacy-studies",
                    "{\"system\": \"rts\", \"relativeError\": 0.01}",
                    10,
                    21,
                    "/loleDailyPeakDays");
            compare(both, "New York's LCRs", "/lcr-studies", study, 1, 3, "/reliability");
            compare(
                    both,
                    "NYISO's sensitivities",
                    "/sensitivity-studies",
                    "{\"base\": %s, \"preset\": \"NYISO\", \"methods\": [\"OPTIMIZED\"], \"useFloors\": [true]}"
                            .formatted(study),
                    0,
                    1,
                    "/runs/0/reliability");
        }
    }

    private static void compare(
            List<Api> both, String what, String route, String request, int warmUps, int runs, String estimate) {
        List<List<Double>> millis = List.of(new ArrayList<>(), new ArrayList<>());
        for (int run = -warmUps; run < runs; run++) {
            for (int jar = 0; jar < 2; jar++) {
                long start = System.nanoTime();
                JsonNode result = StudyRuns.result(both.get(jar), route, request);
                if (run >= 0) {
                    millis.get(jar).add((System.nanoTime() - start) / 1e6);
                }
                if (run == 0) {
                    System.out.println("  " + result.at(estimate));
                }
            }
        }
        Timings now = new Timings(millis.get(1).stream().sorted().toList());
        now.print(what);
        new Timings(millis.get(0).stream().sorted().toList()).print("  as released", now);
    }
}
