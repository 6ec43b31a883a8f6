package org.headroom.transmission.limit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Progress;
import org.headroom.testing.Json;
import org.headroom.transmission.file.CaseFile;
import org.headroom.transmission.network.DcPowerFlow;
import org.headroom.transmission.network.NetworkCase;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    /** The city at bus 1 hangs on a ring of buses 2 to 5, which has a jumper. From bus 5 runs a long double circuit that carries nothing. */
    @Test
    void aLargeCaseKeepsWhatBearsOnTheInterface() {
        String buses = IntStream.rangeClosed(1, 1_500)
                .mapToObj(bus -> "%s 1 %s 0 0 0 %s 1 0 230 1".formatted(bus, bus == 1 ? 500 : 0, bus == 1 ? 2 : 1))
                .collect(Collectors.joining(";"));
        String idle = IntStream.range(5, 1_500)
                .mapToObj(bus -> line(bus, bus + 1, 0.1).repeat(2))
                .collect(Collectors.joining());
        String near =
                line(2, 1, 0.1) + line(3, 1, 0.1) + line(2, 3, 0) + line(3, 4, 0.1) + line(4, 5, 0.1) + line(5, 2, 0.1);
        NetworkCase network = CaseFile.read(
                "mpc.baseMVA = 100;\nmpc.bus = [%s];\nmpc.gen = [4 500 0 0 0 1 100 1 900 0];\nmpc.branch = [%s];"
                        .formatted(buses, idle + near));
        ImportLimitRequest request = Json.MAPPER.readValue(
                "{\"networkCase\": \"long\", \"locality\": {\"areas\": [2]}}", ImportLimitRequest.class);

        try (DcPowerFlow powerFlow = new DcPowerFlow(network)) {
            Screening screening = Screening.of(new Transfer(network, request), powerFlow, Progress.IGNORED);

            assertThat(screening.screened()).isTrue();
            assertThat(screening.firstOutages())
                    .hasSize(1 + 2_000)
                    .extracting(OutageEvent::name)
                    .contains("2-1-1", "3-1-1", "2-3-1", "3-4-1", "4-5-1", "5-2-1");
        }
    }

    private static String line(int from, int to, double reactance) {
        return "%s %s 0 %s 0 400 0 0 0 0 1;".formatted(from, to, reactance);
    }
}
