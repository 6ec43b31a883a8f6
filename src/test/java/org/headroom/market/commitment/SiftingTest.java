package org.headroom.market.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.headroom.grid.Progress;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.SyntheticFleet;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.market.model.MarketModel;
import org.headroom.solver.Highs;
import org.headroom.solver.SolveLimits;
import org.headroom.testing.Json;
import org.headroom.testing.Slow;
import org.junit.jupiter.api.Test;

/** A relaxation large enough to be sifted, against the same program solved whole. */
@Slow
class SiftingTest {

    @Test
    void itsBoundIsTheWholeRelaxationsCostAndASearchWithNoTimeStillAnswers() {
        SyntheticFleet fleet = SyntheticFleet.of(215, Market.DAY_AHEAD, 24, 2);
        CommitmentCase day = CommitmentCase.of(fleet.market(), fleet.units(), Json.shippedRules("2025"));
        CommitmentProgram program = MarketModel.commitment(day.problem().market());
        MeritOrder meritOrder = new MeritOrder(day.problem());
        Incumbent best = new Incumbent(program, meritOrder.online(), meritOrder.boundDollars());

        try (Relaxation sifted = new Relaxation(program, best.online());
                Highs whole = new Highs(program.formulation())) {
            sifted.solve(best, SearchBudget.untimed(0));
            double cost = whole.solve(SolveLimits.NONE).orElseThrow().cost();

            assertThat(program.statuses()).isGreaterThan(Relaxation.MAX_STATUSES_WITHOUT_SIFTING);
            assertThat(best.bound()).isCloseTo(cost, withinPercentage(1e-4));

            CommitmentEngine.Committed hurried = CommitmentEngine.commit(
                    day,
                    new SearchBudget(0, Duration.ofSeconds(1), () -> Duration.ZERO, Runnable::run, Progress.IGNORED));
            assertThat(cost).isBetween(hurried.bound(), hurried.cost());
            assertThat(hurried.warnings()).extracting(Warning::code).containsExactly("GAP_NOT_REACHED");
        }
    }
}
