package org.headroom.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.grid.Progress;
import org.headroom.market.Market;
import org.headroom.market.SyntheticFleet;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommitmentCase;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.Effort;
import org.headroom.market.commitment.SolverChoice;
import org.headroom.market.offer.Ramp;
import org.headroom.market.rules.Rules;
import org.headroom.market.solver.LinearProgram;
import org.headroom.testing.Json;

/** Commits synthetic days to a 1% gap, against two solvers that branch on the same program from the start. */
public final class CommitmentBenchmark {
    private static final Duration LIMIT = Duration.ofMinutes(5);
    private static final Rules RULES = Json.shippedRules("2025");

    private CommitmentBenchmark() {}

    public static void main(String[] args) throws Exception {
        commit(30, 1);
        for (long seed = 1; seed <= 3; seed++) {
            CommitmentCase day = day(150, seed);
            Timings ours = commit(150, seed);
            for (LinearProgram.Solver solver : List.of(LinearProgram.Solver.SCIP, LinearProgram.Solver.CBC)) {
                List<Double> gap = new ArrayList<>();
                Timings.of(
                                0,
                                1,
                                () -> {},
                                () -> SolverChoice.gapByBranching(day, solver, effort())
                                        .ifPresent(gap::add))
                        .print("  " + solver + " alone, unpriced, " + percent(gap), ours);
            }
        }
        commit(700, 1);
        MarketCase realTime = SyntheticFleet.of(300, Market.REAL_TIME, 288, 1).market();
        MarketCase uncoupled = new MarketCase(
                Market.REAL_TIME,
                realTime.resources().stream().map(it -> it.with((Ramp) null)).toList(),
                realTime.interfaces(),
                realTime.intervals());
        Timings baseline = Timings.of(1, 3, () -> {}, () -> ClearingEngine.clear(uncoupled, RULES, Runnable::run));
        baseline.print("Clearing 300 units, 288 intervals, on one core");
        Timings.of(0, 3, () -> {}, () -> ClearingEngine.clear(realTime, RULES, Runnable::run))
                .print("  with ramps", baseline);
    }

    private static Timings commit(int units, long seed) throws Exception {
        List<Double> gap = new ArrayList<>();
        Timings timings = Timings.of(
                0,
                1,
                () -> {},
                () -> gap.add(
                        CommitmentEngine.commit(day(units, seed), effort()).gap()));
        timings.print(units + " units, fleet " + seed + ", priced, " + percent(gap));
        return timings;
    }

    private static CommitmentCase day(int units, long seed) {
        SyntheticFleet fleet = SyntheticFleet.of(units, Market.DAY_AHEAD, 24, seed);
        return CommitmentCase.of(fleet.market(), fleet.units(), RULES);
    }

    private static Effort effort() {
        long start = System.nanoTime();
        return new Effort(
                0.01, LIMIT, () -> LIMIT.minusNanos(System.nanoTime() - start), Runnable::run, Progress.IGNORED);
    }

    private static String percent(List<Double> gap) {
        return gap.isEmpty() ? "no commitment" : String.format(Locale.ROOT, "gap %.3f%%", 100 * gap.get(0));
    }
}
