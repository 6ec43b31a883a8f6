package org.headroom.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.headroom.adequacy.Simulations;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.capacity.search.LcrProblem;
import org.headroom.capacity.search.LcrResult;
import org.headroom.capacity.service.LcrRequest;
import org.headroom.grid.Progress;
import org.headroom.testing.Json;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against an independent calculation that is good to about 2% of LOLE. */
@Slow
class NewYorkLcrsTest {

    @ParameterizedTest
    @CsvSource({"0.805, 1.035, 0.945, 0.114, 4408.78", "0.797, 1.075, 0.908, 0.101, 4395.39"})
    void givenLcrsHaveTheReferenceLoleAndCost(double j, double k, double gj, double lole, double cost) {
        LcrProblem problem =
                Json.MAPPER.treeToValue(NewYork.study(), LcrRequest.class).problem(NewYork.system());
        double[] requirements = {gj * 15_890, j * 11_541, k * 5_445};

        Estimate found = problem.reliability(Simulations.CORES).simulate(requirements, 1, 30_000, Progress.IGNORED);

        assertThat(found.mean()).isCloseTo(lole, within(2 * Math.hypot(found.standardError(), 0.02 * lole)));
        assertThat(found.standardError()).isLessThan(0.02 * lole);
        assertThat(problem.areas().costMillions(requirements)).isCloseTo(cost, within(0.005));
    }

    @Test
    void theOptimumIsInTheReferenceValley() {
        LcrResult result = Json.MAPPER
                .treeToValue(NewYork.study().put("otherSeeds", 0), LcrRequest.class)
                .run(NewYork.system(), Simulations.CORES, Progress.IGNORED);

        assertThat(result.localities())
                .extracting(LcrResult.LocalityResult::atFloor)
                .containsExactly(true, false, false);
        assertThat(result.localities().get(1).lcr()).isBetween(0.797, 0.805);
        assertThat(result.localities().get(2).lcr()).isBetween(1.06, 1.08);
        assertThat(result.costMillions()).isCloseTo(4391, within(2.0));
        assertThat(result.reliability().mean()).isBetween(0.0999, 0.1000001);
        assertThat(result.warnings()).isEmpty();
    }
}
