package org.headroom.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.headroom.market.Market;
import org.headroom.market.SyntheticFleet;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.realtime.RealTimeCommitment;
import org.headroom.testing.Api;
import org.headroom.testing.Json;
import org.headroom.testing.RunningJar;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.node.ObjectNode;

/** A synthetic real-time day of 700 resources and 20 batteries, with ramps, over HTTP with a 512 MB heap. */
public final class RealTimeBenchmark {

    private RealTimeBenchmark() {}

    public static void main(String[] args) throws Exception {
        MarketCase linked = SyntheticFleet.of(665, Market.REAL_TIME, 288, 1)
                .withBatteries(20)
                .market();
        MarketCase unlinked = linked.withResources(linked.resources().stream()
                .map(resource -> resource.withLinks(null, null, null))
                .toList());
        Path folder = Files.createTempDirectory("headroom-benchmark");
        try (RunningJar jar = RunningJar.launch(folder, "-Xmx512m")) {
            Timings baseline = time(jar.api(), unlinked, RealTimeCommitment.Mode.NONE, 3);
            baseline.print("With no ramps or stored energy");
            time(jar.api(), linked, RealTimeCommitment.Mode.TO_AVOID_SHEDDING, 0)
                    .print("  with them", baseline);
            time(jar.api(), linked, RealTimeCommitment.Mode.ECONOMIC, 0)
                    .print("  and with quick-start units committed", baseline);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Timings time(Api api, MarketCase day, RealTimeCommitment.Mode mode, int warmUps) throws Exception {
        ObjectNode request = Json.MAPPER.valueToTree(day);
        request.putObject("realTimeCommitment").put("mode", mode.name());
        return Timings.of(
                warmUps,
                1,
                () -> {},
                () -> api.post("/clearings?schedules=false", request.toString()).succeeded());
    }
}
