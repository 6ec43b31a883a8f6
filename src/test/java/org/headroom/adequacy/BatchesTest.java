package org.headroom.adequacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.headroom.adequacy.simulation.AdequacyResult;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LossOfLoadSimulation;
import org.headroom.adequacy.simulation.StoppingRule;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.grid.Progress;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;

/** Years that share a history or are stratified still give unbiased indices, and true standard errors. */
@Slow
class BatchesTest {
    private static final int SEEDS = 150;

    /** Enough for single years, short batches, full ones and a part of one. */
    private static final int YEARS = 4_050;

    @Test
    void onTheReliabilityTestSystem() {
        List<AdequacyResult> results = manySeeds(Rts79.system(2850, 0));

        assertTrueErrors(results, AdequacyResult::loleDailyPeakDays, 1.36886);
        assertTrueErrors(results, AdequacyResult::lolhHours, 9.39418);
        assertTrueErrors(results, AdequacyResult::eueMwh, 1176.3);
    }

    /** Days with any short hour depend on how long outages last, and not only on how likely they are. */
    @Test
    void withDeratingsPlannedOutagesAndACable() {
        List<Double> load = IntStream.range(0, 24 * 200)
                .mapToObj(hour -> Math.rint((60 + 90 * Math.exp(-Math.pow((hour / 24.0 - 130) / 9, 2)))
                        * (0.85 + 0.15 * Math.sin(hour * Math.PI / 12))))
                .toList();
        List<Unit.PlannedOutage> nearThePeak = List.of(new Unit.PlannedOutage(24 * 122 + 7, 24 * 126 + 3));
        PowerSystem system = PowerSystem.of(
                List.of(new SystemZone("0", load, null, null, null), new SystemZone("1", null, null, null, null)),
                List.of(
                        new Unit("Quick", "0", 70, 0.04, 20, 35.0, 0.1, nearThePeak, null, null, null),
                        new Unit("Slow", "0", 90, 0.03, 150, 50.0, 0.05, null, null, null, null),
                        Unit.of("Far", "1", 80, 0.05, 6)),
                List.of(new Tie("Cable", "1", "0", 65, 65, 0.025, 300.0, null, null, null)));
        Enumeration exact = new Enumeration(system);

        List<AdequacyResult> results = manySeeds(system);

        assertThat(new SystemModel(system).batches().shiftDays())
                .as("years share a history")
                .isPositive();
        assertTrueErrors(results, AdequacyResult::loleDays, exact.loleDays);
        assertTrueErrors(results, AdequacyResult::lolhHours, exact.lolhHours);
        assertTrueErrors(results, AdequacyResult::eueMwh, exact.eueMwhByZone[0]);
    }

    @Test
    void aFlatLoadSharesNoHistory() {
        PowerSystem flat = PowerSystem.of(
                List.of(new SystemZone("A", Collections.nCopies(8760, 50.0), null, null, null)),
                List.of(Unit.of("Only", "A", 60, 0.1, 20)),
                List.of());

        // The time out of a two-state chain over n hours has a variance of n p (1 - p) (1 + r) / (1 - r), with r its
        // hourly correlation.
        double r = 1 - 1 / (20 * 0.9);
        double independentError = Math.sqrt(8760 * 0.1 * 0.9 * (1 + r) / (1 - r) / 2_000);
        assertThat(Simulations.run(flat, 2_000).lolhHours().standardError())
                .isCloseTo(independentError, withinPercentage(20));
    }

    private static List<AdequacyResult> manySeeds(PowerSystem system) {
        SystemModel model = new SystemModel(system);
        return LongStream.range(0, SEEDS)
                .parallel()
                .mapToObj(seed -> new LossOfLoadSimulation(model, seed, model.watts(Map.of()))
                        .run(StoppingRule.after(YEARS), Runnable::run, Progress.IGNORED))
                .toList();
    }

    private static void assertTrueErrors(
            List<AdequacyResult> results, Function<AdequacyResult, Estimate> index, double exact) {
        Simulations.assertTrueErrors(results.stream().map(index).toList(), exact);
    }
}
