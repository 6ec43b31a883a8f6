package org.headroom.capacity.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.adequacy.sample.LoleFunction;
import org.headroom.adequacy.sample.OutageSample;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.CapacityCost;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.search.LcrResult.LocalityResult;
import org.headroom.capacity.search.LcrResult.RoundedLcrs;
import org.headroom.capacity.search.LcrResult.SearchStep;
import org.headroom.capacity.search.LcrResult.SeedResult;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Finds LCRs by one method, checks them on fresh seeds, and gathers the evidence. One instance makes one result. */
public final class LcrSearch {
    /** How the LCRs are chosen. */
    public enum LcrMethod {
        OPTIMIZED,
        PROPORTIONAL,
        GIVEN
    }

    /** Half the step that LCRs are published in. */
    private static final double AT_FLOOR = BoxSampler.LCR_STEP / 2;

    private static final long YEARS_TO_COMPARE_INDICES = 3_000;

    private final LcrProblem problem;
    private final Areas areas;
    private final LcrMethod method;
    private final long seed;
    private final Executor executor;
    private final List<SearchStep> path = new ArrayList<>();

    private @Nullable SearchResult pilot;
    private boolean runsFollowUps = true;

    public LcrSearch(LcrProblem problem, LcrMethod method, long seed, Executor executor) {
        this.problem = problem;
        this.areas = problem.areas();
        this.method = method;
        this.seed = seed;
        this.executor = executor;
    }

    /** Leaves out the cost of floors and the margin needed, which each take searches of their own. */
    public LcrResult runWithoutFollowUps(int otherSeeds, Progress progress) {
        runsFollowUps = false;
        return run(otherSeeds, progress);
    }

    /** The other seeds are those that follow its own. */
    public LcrResult run(int otherSeeds, Progress progress) {
        double share = 1.0 / (1 + otherSeeds);
        SearchResult solution = solve(progress.between(0, share));
        double[] requirements = solution.best().requirements();
        boolean feasible =
                solution.best().meets(problem.limit()) && (method == LcrMethod.GIVEN || areas.fit(problem.lowest()));
        FollowUpSearches followUps = new FollowUpSearches(problem, seed, executor, progress.between(share, share));
        List<SeedResult> seeds = IntStream.rangeClosed(1, otherSeeds)
                .mapToObj(i -> onOtherSeed(solution, seed + i, progress.between(i * share, (i + 1) * share)))
                .toList();
        OptionalDouble irmNeeded = feasible || method != LcrMethod.OPTIMIZED || !runsFollowUps || areas.irmIsFree()
                ? OptionalDouble.empty()
                : followUps.irmNeeded(requirements);
        Neighbourhood near = new Neighbourhood(problem, solution);
        RoundedLcrs rounded = feasible
                ? near.rounded(point -> exactLole(solution, point, seed, progress.between(1, 1)))
                        .orElse(null)
                : null;
        List<LocalityResult> localities = IntStream.range(0, areas.count())
                .mapToObj(i -> locality(i, near, seeds, feasible && runsFollowUps ? followUps : null))
                .toList();
        CapacityCost cost = areas.cost(requirements);
        Map<String, Double> adjustmentsMw = problem.shift().adjustmentsMw(requirements);
        LcrWarnings warnings = new LcrWarnings(problem);
        warnings.ofOutcome(method, feasible, solution.gap(), rounded != null);
        warnings.ofSampling(solution, feasible, seeds);
        warnings.ofInputs(cost, adjustmentsMw);
        if (method == LcrMethod.GIVEN) {
            warnings.ofGiven(localities);
        }
        if (problem.index() == LoleIndex.LOLE_DAILY_PEAK_DAYS) {
            long years = Math.min(solution.sample().years(), YEARS_TO_COMPARE_INDICES);
            problem.reliability(executor)
                    .everyIndex(requirements, seed, years, progress.between(1, 1))
                    .dailyPeakWarning()
                    .ifPresent(warnings::add);
        }
        return new LcrResult(
                feasible,
                cost.costMillions(),
                localities,
                solution.lole(),
                solution.sample().years(),
                irmNeeded.isPresent() ? irmNeeded.getAsDouble() : null,
                cost.areas(),
                adjustmentsMw,
                rounded,
                seeds,
                List.copyOf(path),
                warnings.all(),
                areas.irm(requirements),
                feasible && Double.isFinite(solution.gap()) ? solution.gap() : null);
    }

    private SearchResult solve(Progress progress) {
        LeastCostSearch.SearchLog log = (step, years, it) -> path.add(new SearchStep(
                step, years, areas.lcrs(it.requirements()), Quantities.round(it.costMillions()), it.lole()));
        if (method == LcrMethod.PROPORTIONAL) {
            return new ProportionalMethod(reachable(), seed, executor, log).solve(problem.precision(), progress);
        } else if (method == LcrMethod.GIVEN) {
            return asGiven(seed, problem.precision(), progress);
        }
        LeastCostSearch search = new LeastCostSearch(reachable(), seed, executor, log);
        pilot = search.pilot(LeastCostSearch.start(problem), progress.between(0, 0.2));
        return search.refine(Stage.full(problem.precision()), pilot, progress.between(0.2, 1));
    }

    private SearchResult asGiven(long ofSeed, Precision precision, Progress progress) {
        double[] given = areas.requirementsAsGiven();
        OutageSample sample =
                new BoxSampler(areas, problem.reliability(executor), ofSeed).narrowlyAround(given, precision, progress);
        return SearchResult.unproven(
                Candidate.of(given, areas, sample.lole(given).mean()), sample);
    }

    /** Floors that add up to more than the state holds cannot be met, so the nearest LCRs are those with all of them scaled to fit. */
    private LcrProblem reachable() {
        double[] lowest = problem.lowest();
        return areas.fit(lowest)
                ? problem
                : problem.withFloorsScaledBy(
                        areas.totalMw() / (areas.totalMw() - areas.ownMw(lowest, areas.count())) * (1 - 1e-12));
    }

    private SeedResult onOtherSeed(SearchResult first, long other, Progress progress) {
        double[] requirements = first.best().requirements();
        Precision sameYears = problem.precision().exactly(first.sample().years());
        Estimate check;
        SearchResult second;
        if (method == LcrMethod.PROPORTIONAL) {
            second = new ProportionalMethod(reachable(), other, executor, LeastCostSearch.SearchLog.IGNORED)
                    .solve(sameYears, progress);
            check = exactLole(second, requirements, other, progress.between(1, 1));
        } else if (method == LcrMethod.GIVEN) {
            second = asGiven(other, sameYears, progress);
            check = second.lole();
        } else {
            LeastCostSearch search =
                    new LeastCostSearch(reachable(), other, executor, LeastCostSearch.SearchLog.IGNORED);
            OutageSample sample =
                    search.sample(Stage.full(sameYears), requirements, sameYears.years(), progress.between(0, 0.9));
            check = sample.lole(requirements);
            second = search.converge(Stage.full(sameYears), sample, requirements, progress.between(0.9, 1));
        }
        return new SeedResult(
                other,
                check,
                areas.lcrs(second.best().requirements()),
                Quantities.round(second.best().costMillions()),
                areas.irm(second.best().requirements()));
    }

    /** From the solution's sample where that is exact, and otherwise from a simulation of its years. */
    private Estimate exactLole(SearchResult solution, double[] requirements, long ofSeed, Progress progress) {
        LoleFunction reliability = problem.reliability(executor);
        return reliability.isExactThroughoutABox() && solution.sample().box().holds(requirements)
                ? solution.sample().lole(requirements)
                : reliability.simulate(requirements, ofSeed, solution.sample().years(), progress);
    }

    private LocalityResult locality(
            int i, Neighbourhood near, List<SeedResult> seeds, @Nullable FollowUpSearches followUps) {
        Locality locality = areas.localities().get(i);
        double[] requirements = near.solution().best().requirements();
        double lcr = requirements[i] / locality.peakLoadMw();
        double floor = problem.floorsMw().get(i) / locality.peakLoadMw();
        boolean atFloor = floor > 0 && Math.abs(lcr - floor) < AT_FLOOR;
        double lolePerMw = near.lolePerMw(i);
        double costPerMw = areas.marginalCost(requirements, i);
        DoubleSummaryStatistics lcrs = DoubleStream.concat(
                        DoubleStream.of(lcr),
                        seeds.stream()
                                .mapToDouble(it -> requireNonNull(it.lcrs().get(locality.name()))))
                .summaryStatistics();
        return new LocalityResult(
                locality.name(),
                lcr,
                Quantities.round(requirements[i]),
                floor,
                atFloor,
                atFloor && followUps != null && pilot != null ? followUps.floorCostMillions(i, pilot) : null,
                lolePerMw,
                costPerMw,
                Math.abs(costPerMw) < 1e-12 ? null : lolePerMw / costPerMw,
                Quantities.round(lcrs.getMax() - lcrs.getMin()));
    }
}
