package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketModel;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.Rules;

/** Clears a case under a set of rules. The result depends on neither the order of resources nor the number of cores. */
public final class ClearingEngine {

    /**
     * A cleared case, and what it costs.
     *
     * @param costDollars the offers scheduled, and shortages at their prices
     */
    public record Costed(ClearedMarket cleared, double costDollars) {}

    /** The intervals are in time order. Those priced are those scheduled, except under fast-start pricing. */
    private record Passes(MarketProblem problem, List<SolvedInterval> scheduled, List<SolvedInterval> priced) {}

    /** Intervals that share one model. A new model costs about as much as several intervals, so runs are long. */
    private static final int RUN_LENGTH = 72;

    private ClearingEngine() {}

    /** The case with the rules applied. It refuses whatever {@link #clear} would, without solving. */
    public static MarketProblem problem(MarketCase market, Rules rules) {
        return new IntervalProblems(market, rules, new ClearingWarnings()).all();
    }

    /** Runs of intervals are solved in parallel on the executor. A resource that links intervals makes them all one run. */
    public static ClearedMarket clear(MarketCase market, Rules rules, Executor executor) {
        ClearingWarnings warnings = new ClearingWarnings();
        MarketProblem problem =
                new IntervalProblems(market, rules, warnings).all().inTimeOrder();
        Function<MarketProblem, CompletableFuture<List<SolvedInterval>>> solver =
                each -> solve(each, executor).thenApply(MarketModel.Solved::intervals);
        if (RollingDispatch.isNeededFor(problem)) {
            warnings.add(RollingDispatch.WARNING);
            solver = each -> CompletableFuture.supplyAsync(() -> RollingDispatch.clear(each), executor);
        }
        CompletableFuture<List<SolvedInterval>> scheduled = solver.apply(problem);
        List<SolvedInterval> priced =
                FastStartPricing.relaxed(problem).map(solver).orElse(scheduled).join();
        return outcomes(market, new Passes(problem, scheduled.join(), priced), warnings, executor);
    }

    /** Clears a day-ahead market, and also gives its cost. */
    public static Costed clearAndCost(MarketCase market, Rules rules, Executor executor) {
        ClearingWarnings warnings = new ClearingWarnings();
        MarketProblem problem =
                new IntervalProblems(market, rules, warnings).all().inTimeOrder();
        CompletableFuture<MarketModel.Solved> scheduled = solve(problem, executor);
        List<SolvedInterval> priced = FastStartPricing.relaxed(problem)
                .map(relaxed -> solve(relaxed, executor))
                .orElse(scheduled)
                .join()
                .intervals();
        return new Costed(
                outcomes(market, new Passes(problem, scheduled.join().intervals(), priced), warnings, executor),
                scheduled.join().costDollars());
    }

    private static ClearedMarket outcomes(
            MarketCase market, Passes passes, ClearingWarnings warnings, Executor executor) {
        List<Resource> resources = passes.problem.base();
        List<List<StorageLevel>> levels = EnergyAccounts.levels(resources, passes.scheduled, passes.priced, warnings);
        // Sorting is stable, so this pairs each solved interval with its place in the request.
        List<Integer> places = IntStream.range(0, levels.size())
                .boxed()
                .sorted(Comparator.comparing(
                        place -> market.intervals().get(place).start()))
                .toList();
        SortedMap<Integer, CompletableFuture<ClearedInterval>> asGiven = new TreeMap<>();
        IntStream.range(0, places.size())
                .forEach(t -> asGiven.put(
                        places.get(t),
                        CompletableFuture.supplyAsync(
                                () -> Outcomes.of(
                                        passes.scheduled.get(t),
                                        passes.priced.get(t),
                                        levels.get(t),
                                        passes.problem.rules()),
                                executor)));
        List<ClearedInterval> intervals =
                asGiven.values().stream().map(CompletableFuture::join).toList();
        return new ClearedMarket(
                resources.stream()
                        .map(resource -> new ClearedMarket.Seller(resource.name(), resource.zone()))
                        .toList(),
                intervals,
                warnings.with(
                        market, intervals.stream().map(ClearedInterval::outcome).toList()));
    }

    private static CompletableFuture<MarketModel.Solved> solve(MarketProblem problem, Executor executor) {
        List<IntervalProblem> intervals = problem.intervals();
        int runLength = problem.linksIntervals()
                ? intervals.size()
                : problem.rules().optionsOrDefaults().sharesTies() ? 1 : RUN_LENGTH;
        List<CompletableFuture<MarketModel.Solved>> runs = new ArrayList<>();
        for (int first = 0; first < intervals.size(); first += runLength) {
            MarketProblem run =
                    problem.withIntervals(intervals.subList(first, Math.min(intervals.size(), first + runLength)));
            runs.add(CompletableFuture.supplyAsync(() -> MarketModel.clear(run), executor));
        }
        return CompletableFuture.allOf(runs.toArray(CompletableFuture[]::new))
                .thenApply(done -> MarketModel.joined(
                        runs.stream().map(CompletableFuture::join).toList()));
    }
}
