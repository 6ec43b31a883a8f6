package org.headroom.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A request just past each stated limit, with the status that refuses it. */
public final class PastLimits {
    public record Request(String name, int status, Function<Api, Answer> send) {}

    private PastLimits() {}

    /** The service must have a 512 MB heap, and a system named synthetic. */
    public static List<Request> all() throws IOException {
        String resource =
                "{\"name\": \"%s\", \"zone\": \"A\", \"maxMw\": 1, \"energyOffer\": [{\"upToMw\": 1, \"price\": 1}]}";
        String interval = "{\"start\": \"%s\", \"minutes\": 5, \"loadMw\": {\"A\": 1}}";
        String market = "{\"market\": \"REAL_TIME\", \"resources\": [%s], \"intervals\": [%s]}"
                .formatted(
                        IntStream.range(0, 5_000).mapToObj(resource::formatted).collect(joining(",")),
                        IntStream.range(0, 421)
                                .mapToObj(i -> interval.formatted(
                                        Instant.parse("2026-07-15T00:00:00Z").plusSeconds(300L * i)))
                                .collect(joining(",")));
        String row = "2026-07-15T17:00Z,SOLAR,1\n";
        byte[] rows = ("hourBeginning,component,actualMw\n" + row.repeat(4_000_001)).getBytes(UTF_8);
        byte[] zip = zipOfZeros(2_049);
        return List.of(
                new Request(
                        "A JSON body of 33 MB", 413, api -> api.post("/clearings", "{" + " ".repeat(33 << 20) + "}")),
                new Request("A zip that unpacks to 2,049 MB", 413, api -> api.post("/imports/nyiso", zip)),
                new Request(
                        "Zips three deep",
                        413,
                        api -> api.post(
                                "/imports/nyiso",
                                Zips.of(Map.of(
                                        "a.zip", Zips.of(Map.of("b.zip", Zips.of(Map.of("c.csv", new byte[1])))))))),
                new Request(
                        "A power flow case of 34 MB",
                        413,
                        api -> api.put("/network-cases/large", "0\n".repeat(17 << 20))),
                new Request("4,000,001 rows", 413, api -> api.post("/history", rows)),
                new Request(
                        "JSON nested 100,000 deep",
                        422,
                        api -> api.post("/clearings", "{\"resources\": " + "[".repeat(100_000))),
                new Request("5,000 resources by 421 intervals", 422, api -> api.post("/clearings", market)),
                new Request(
                        "10,000,001 simulated years",
                        422,
                        api -> api.post("/adequacy-studies", "{\"system\": \"synthetic\", \"years\": 10000001}")),
                new Request(
                        "Eleven years of requirements",
                        422,
                        api -> api.get("/requirements?from=2015-01-01&to=2025-12-31")));
    }

    private static byte[] zipOfZeros(int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("zeros.csv"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < megabytes; i++) {
                zip.write(megabyte);
            }
        }
        return bytes.toByteArray();
    }
}
