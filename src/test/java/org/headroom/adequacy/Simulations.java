package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.grid.Progress;
import org.headroom.testing.Json;
import org.headroom.testing.ReferenceData;

/** Runs the simulation, and compares estimates with exact values. */
public final class Simulations {
    public static final Executor CORES = task -> ForkJoinPool.commonPool().execute(task);

    private Simulations() {}

    public static AdequacyResult run(PowerSystem system, long years, Executor executor) {
        SystemModel model = new SystemModel(system);
        return new LossOfLoadSimulation(model, 1, model.watts(Map.of()))
                .run(StoppingRule.after(years), executor, Progress.IGNORED);
    }

    public static AdequacyResult run(PowerSystem system, long years) {
        return run(system, years, CORES);
    }

    /** Also that the error is small enough for agreeing within it to mean something. */
    public static void assertAgrees(Estimate estimate, double exact, double largestRelativeError) {
        assertThat(estimate.mean()).isCloseTo(exact, within(3 * estimate.standardError()));
        assertThat(estimate.standardError()).isLessThan(largestRelativeError * exact);
    }

    public static PowerSystem pras(String name) {
        return Json.MAPPER.readValue(ReferenceData.file("pras/" + name + ".json"), PowerSystem.class);
    }

    /** Over a hundred seeds or more: their mean is the exact value, and their standard errors are how far they really lie from it. */
    public static void assertTrueErrors(List<Estimate> estimates, double exact) {
        double stated = Math.sqrt(estimates.stream()
                .mapToDouble(it -> it.standardError() * it.standardError())
                .average()
                .orElseThrow());
        double real = Math.sqrt(estimates.stream()
                .mapToDouble(it -> Math.pow(it.mean() - exact, 2))
                .average()
                .orElseThrow());
        assertThat(estimates.stream().mapToDouble(Estimate::mean).average().orElseThrow())
                .isCloseTo(exact, within(3.5 * real / Math.sqrt(estimates.size())));
        assertThat(stated).isCloseTo(real, within(0.2 * real));
    }
}
