package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.headroom.market.rules.Rules;
import org.headroom.market.solver.LinearProgram;

/** Clears a case under a set of rules. The result depends on neither the order of resources nor the number of cores. */
public final class ClearingEngine {
    /** Intervals that share one model. A new model costs about as much as several intervals, so runs are long. */
    private static final int RUN_LENGTH = 72;

    private ClearingEngine() {}

    /** Refuses whatever {@link #clear} would, without solving. */
    public static void check(MarketCase market, Rules rules) {
        new IntervalProblems(market, rules, new ClearingWarnings()).all();
    }

    /** Runs of intervals are solved side by side on the executor. Ramp limits make them all one run. */
    public static ClearedMarket clear(MarketCase market, Rules rules, Executor executor) {
        ClearingWarnings warnings = new ClearingWarnings();
        List<IntervalProblem> problems = new IntervalProblems(market, rules, warnings).all();
        List<CompletableFuture<List<ClearedInterval>>> runs = new ArrayList<>();
        int runLength = market.hasRamps() ? problems.size() : RUN_LENGTH;
        for (int first = 0; first < problems.size(); first += runLength) {
            List<IntervalProblem> run = problems.subList(first, Math.min(problems.size(), first + runLength));
            runs.add(CompletableFuture.supplyAsync(
                    () -> market.hasRamps() ? CoupledModel.clear(run, market, rules) : clear(run, market, rules),
                    executor));
        }
        List<ClearedInterval> intervals =
                runs.stream().flatMap(run -> run.join().stream()).toList();
        return new ClearedMarket(
                problems.get(0).supplies().stream()
                        .map(supply -> new ClearedMarket.Seller(supply.name(), supply.zone()))
                        .toList(),
                intervals,
                warnings.with(
                        market, intervals.stream().map(ClearedInterval::outcome).toList()));
    }

    private static List<ClearedInterval> clear(List<IntervalProblem> run, MarketCase market, Rules rules) {
        try (LinearProgram program = new LinearProgram(LinearProgram.Solver.GLOP)) {
            DispatchModel model = new DispatchModel(program, run, market.interfaces(), rules);
            return run.stream()
                    .map(problem -> Outcomes.of(problem, model.schedule(problem), model.price(problem), rules))
                    .toList();
        }
    }
}
