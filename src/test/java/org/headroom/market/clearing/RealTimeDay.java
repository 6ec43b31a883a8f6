package org.headroom.market.clearing;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.headroom.market.Market;
import org.headroom.market.SyntheticMarket;
import org.headroom.market.model.MarketModel;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.rules.Rules;
import org.headroom.solver.Highs;
import org.headroom.solver.Solution;
import org.headroom.solver.SolveLimits;
import org.headroom.testing.Json;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A real-time day of 700 resources and 288 intervals, by the engine and by HiGHS from scratch. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 5)
public class RealTimeDay {
    private final MarketCase day = SyntheticMarket.day(Market.REAL_TIME, 700, 288);
    private final MarketCase tied = SyntheticMarket.tied(2000, 24);
    private final Rules rules = Json.shippedRules("2025");
    private final ExecutorService cores =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

    @TearDown
    public void stop() {
        cores.shutdown();
    }

    @Benchmark
    public ClearedMarket engine() {
        return ClearingEngine.clear(day, rules, cores);
    }

    @Benchmark
    public ClearedMarket engineOnOneCore() {
        return ClearingEngine.clear(day, rules, Runnable::run);
    }

    /** Exact ties by the thousand, and load that swings from one end of the stack to the other. */
    @Benchmark
    public ClearedMarket engineOnTiedOffers() {
        return ClearingEngine.clear(tied, rules, cores);
    }

    /** The same program, built and solved once for each interval. It is spared the second pass and the explanations. */
    @Benchmark
    public List<Solution> highsAfresh() {
        MarketProblem problem = ClearingEngine.problem(day, rules);
        return problem.intervals().stream()
                .map(interval -> {
                    try (Highs highs = new Highs(MarketModel.commitment(problem.withIntervals(List.of(interval)))
                            .formulation())) {
                        return highs.solve(SolveLimits.NONE).orElseThrow();
                    }
                })
                .toList();
    }
}
