package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.adequacy.Simulations;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.sensitivity.Preset;
import org.headroom.capacity.sensitivity.Scenario;
import org.headroom.capacity.service.LcrRequest;
import org.headroom.grid.Progress;
import org.headroom.testing.Json;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** What NYISO found and the model implies. Every run has the same few years, so they are compared on the same outages. */
@Slow
class NewYorkSensitivitiesTest {
    /** The search stops within 0.01% of the least cost. */
    private static final double SEARCH_TOLERANCE = 0.5;

    @Test
    void floorsNeverSaveOptimisingNeverCostsAndACostlierAreaBuysNoMore() {
        PowerSystem system = NewYork.system();
        Map<String, Scenario> preset = Preset.NYISO
                .scenarios(
                        system,
                        Json.MAPPER
                                .treeToValue(NewYork.study(), LcrRequest.class)
                                .localities())
                .stream()
                .collect(Collectors.toMap(Scenario::name, scenario -> scenario));
        assertThat(preset).hasSize(21);

        LcrResult base = run(system, Scenario.BASE, "OPTIMIZED", false);
        double floored = run(system, Scenario.BASE, "OPTIMIZED", true).costMillions();
        assertThat(base.costMillions()).isLessThan(floored + SEARCH_TOLERANCE);
        assertThat(run(system, Scenario.BASE, "PROPORTIONAL", true).costMillions())
                .isGreaterThan(floored - SEARCH_TOLERANCE);
        assertThat(run(system, Scenario.BASE, "PROPORTIONAL", false).costMillions())
                .isGreaterThan(base.costMillions() - SEARCH_TOLERANCE);
        for (int area = 0; area < 4; area++) {
            LcrResult costlier = run(
                    system, preset.get("+25 net CONE " + base.areas().get(area).name()), "OPTIMIZED", false);
            // At $25 a kW, the two searches' tolerances are worth 40 MW.
            assertThat(costlier.areas().get(area).paidForMw())
                    .isLessThan(base.areas().get(area).paidForMw() + 40);
            assertThat(costlier.costMillions())
                    .isGreaterThan(base.costMillions()
                            + 25 * costlier.areas().get(area).paidForMw() / 1_000
                            - 2 * SEARCH_TOLERANCE);
        }
    }

    private static LcrResult run(PowerSystem system, Scenario scenario, String method, boolean floors) {
        ObjectNode study = NewYork.study()
                .put("years", 2_000)
                .put("otherSeeds", 0)
                .put("method", method)
                .put("useFloors", floors)
                .putPOJO("scenario", scenario);
        LcrResult result = Json.MAPPER
                .readValue(Json.MAPPER.writeValueAsString(study), LcrRequest.class)
                .run(system, Simulations.CORES, Progress.IGNORED);
        assertThat(result.feasible()).isTrue();
        return result;
    }
}
