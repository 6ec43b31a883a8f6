package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.system.PowerSystem;
import org.jspecify.annotations.Nullable;

/** Storage, demand response, neighbours, seasons, weather years and emergency steps, against a plain simulation. */
class DispatchProperties {

    private static final int PLAIN_YEARS = 250;

    @Property(seed = "21", tries = 300, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void withNoOutagesEveryIndexIsThePlainSimulations(@ForAll long seed) {
        PowerSystem system = ModernSystem.of(seed, 0);

        double[] indices = indices(Simulations.run(system, 2, Runnable::run)).stream()
                .mapToDouble(Estimate::mean)
                .toArray();

        assertThat(indices).containsExactly(new PlainSimulation(system, 1).year(), within(1e-3));
    }

    @Property(seed = "22", tries = 15, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void withOutagesEveryIndexAgreesWithThePlainSimulation(@ForAll long seed) {
        PowerSystem system = ModernSystem.of(seed, 0.08);
        PlainSimulation plain = new PlainSimulation(system, seed);
        List<double[]> years = Stream.generate(plain::year).limit(PLAIN_YEARS).toList();

        List<Estimate> indices = indices(Simulations.run(system, 1000));

        for (int i = 0; i < PlainSimulation.INDICES; i++) {
            int index = i;
            double mean = years.stream().mapToDouble(year -> year[index]).sum() / PLAIN_YEARS;
            double error = Math.sqrt(years.stream()
                            .mapToDouble(year -> Math.pow(year[index] - mean, 2))
                            .sum())
                    / PLAIN_YEARS;
            assertThat(indices.get(i).mean())
                    .isCloseTo(mean, within(4 * Math.hypot(error, indices.get(i).standardError()) + 1e-3));
        }
    }

    @Property(seed = "23", tries = 15, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void neitherThreadsNorTheOrderOfInputsChangeADigit(@ForAll long seed) {
        PowerSystem system = ModernSystem.of(seed, 0.08);
        PowerSystem reversed = system.withZones(reversed(system.zones()), system.maxAssistanceMw())
                .withUnits(reversed(system.units()))
                .withTies(reversed(system.ties()))
                .withStorage(reversed(system.storage()))
                .withDemandResponse(reversed(system.demandResponse()))
                .withEmergencySteps(reversed(system.emergencySteps()))
                .withWeatherYears(reversed(system.weatherYears()));
        ExecutorService two = Executors.newFixedThreadPool(2);
        try {
            assertThat(Simulations.run(reversed, 333, two)).isEqualTo(Simulations.run(system, 333, Runnable::run));
        } finally {
            two.shutdown();
        }
    }

    private static List<Estimate> indices(AdequacyResult result) {
        return List.of(
                result.loleDays(),
                result.lolhHours(),
                result.eueMwh(),
                result.events().perYear(),
                result.emergencySteps().get(0).days());
    }

    private static <T> List<T> reversed(@Nullable List<T> part) {
        List<T> copy = new ArrayList<>(PowerSystem.listed(part));
        Collections.reverse(copy);
        return copy;
    }
}
