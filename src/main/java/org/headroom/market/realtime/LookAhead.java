package org.headroom.market.realtime;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.RollingFleetState;
import org.headroom.market.commitment.CommitmentProblem;
import org.headroom.market.commitment.CommitmentSearch;
import org.headroom.market.commitment.Incumbent;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.Schedules;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Commits quick-start units an hour at a time. Each run looks some way past its hour, in steps of a quarter of an hour, and starts from the
 * statuses, output and stored energy that the last run left.
 */
final class LookAhead {

    private static final Duration STEP = Duration.ofMinutes(15);
    private static final Duration BINDING = Duration.ofHours(1);

    /** The intervals from the first up to the end. They are committed as one, on the conditions of the tightest. */
    private record Step(int first, int end, int tightest, IntervalProblem problem) {}

    private final MarketProblem market;
    private final List<UnitTerms> units;
    private final Duration lookAhead;
    private final List<Period> periods;
    private final List<Step> steps = new ArrayList<>();
    private final List<BitSet> online;
    private final RollingFleetState fleet;

    private LookAhead(MarketProblem market, List<UnitTerms> units, Duration lookAhead) {
        this.market = market;
        this.units = units;
        this.lookAhead = lookAhead;
        this.periods = market.intervals().stream().map(IntervalProblem::period).toList();
        this.online = Stream.generate(BitSet::new).limit(units.size()).toList();
        this.fleet = new RollingFleetState(market);
        for (int first = 0, end = 1; first < periods.size(); first = end++) {
            while (end < periods.size() && joins(first, end)) {
                end++;
            }
            steps.add(step(first, end));
        }
    }

    /**
     * Each unit's statuses. The intervals are in time order, and the units in that of their names. Where a dispatch of the forced statuses
     * is known, a run that has nothing to choose is not solved.
     */
    static List<BitSet> commit(
            MarketProblem market, List<UnitTerms> units, Duration lookAhead, @Nullable ClearedMarket baseline) {
        LookAhead runs = new LookAhead(market, units, lookAhead);
        for (int first = 0; first < runs.steps.size(); ) {
            first = runs.run(first, baseline);
        }
        return runs.online;
    }

    /** Intervals share a step within one quarter of the clock's hour, while no resource's status is given otherwise. */
    private boolean joins(int first, int next) {
        return periods.get(next).start().equals(periods.get(next - 1).end())
                && quarterOf(periods.get(first).start())
                        == quarterOf(periods.get(next).end().minusMillis(1))
                && units.stream()
                        .allMatch(unit -> Objects.equals(
                                unit.forced().get(first), unit.forced().get(next)));
    }

    private static long quarterOf(Instant time) {
        return time.toEpochMilli() / STEP.toMillis();
    }

    private Step step(int first, int end) {
        int tightest = IntStream.range(first, end)
                .boxed()
                .min(Comparator.comparingDouble(t -> spareMw(market.intervals().get(t))))
                .orElseThrow();
        IntervalProblem problem = market.intervals().get(tightest);
        return new Step(
                first,
                end,
                tightest,
                problem.during(IntervalProblem.periodOf(market.intervals().subList(first, end)), problem.loadMw()));
    }

    private static double spareMw(IntervalProblem interval) {
        return interval.resources().stream()
                        .filter(Resource::runs)
                        .mapToDouble(Resource::maxMw)
                        .sum()
                - interval.loadMw().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    /** Gives the first step that it left to the next run. */
    private int run(int first, @Nullable ClearedMarket baseline) {
        Instant start = steps.get(first).problem.start();
        List<Step> window = steps.subList(first, steps.size()).stream()
                .takeWhile(step -> step.problem.start().isBefore(start.plus(lookAhead)))
                .toList();
        List<Step> binding = window.stream()
                .takeWhile(step -> step.problem.start().isBefore(start.plus(BINDING)))
                .toList();
        List<UnitTerms> terms = IntStream.range(0, units.size())
                .mapToObj(unit -> termsOver(window, unit))
                .toList();
        if (baseline != null && terms.stream().allMatch(unit -> unit.forced().size() == window.size())) {
            binding.forEach(step -> follow(baseline, step));
        } else {
            List<IntervalProblem> problems = window.stream().map(Step::problem).toList();
            Map<String, Boolean> statuses =
                    terms.stream().collect(Collectors.toMap(UnitTerms::name, UnitTerms::initiallyOnline));
            Incumbent best =
                    CommitmentSearch.quick(new CommitmentProblem(fleet.problemOver(problems, statuses), terms));
            IntStream.range(0, binding.size()).forEach(t -> keep(best, t, binding.get(t)));
        }
        return first + binding.size();
    }

    /** Statuses that are given win over minimum times. */
    private UnitTerms termsOver(List<Step> window, int unit) {
        UnitTerms whole = units.get(unit);
        Map<Integer, Boolean> forced = new HashMap<>();
        for (int t = 0; t < window.size(); t++) {
            Boolean status = whole.forced().get(window.get(t).first);
            if (status != null) {
                forced.put(t, status);
            }
        }
        UnitTerms terms = whole.from(
                        window.get(0).problem.start(),
                        periods,
                        online.get(unit),
                        window.stream().map(Step::tightest).toList())
                .withForced(forced);
        return terms.canKeepToForced(
                        window.stream().map(step -> step.problem.period()).toList())
                ? terms
                : terms.withoutMinimumTimes();
    }

    private void keep(Incumbent best, int t, Step step) {
        Map<String, Boolean> runs = new HashMap<>();
        for (int unit = 0; unit < units.size(); unit++) {
            online.get(unit).set(step.first, step.end, best.online().get(unit).get(t));
            runs.put(units.get(unit).name(), best.online().get(unit).get(t));
        }
        fleet.advance(step.problem, runs, resource -> best.outputMw(resource, t));
    }

    private void follow(ClearedMarket baseline, Step step) {
        for (int unit = 0; unit < units.size(); unit++) {
            online.get(unit)
                    .set(
                            step.first,
                            step.end,
                            requireNonNull(units.get(unit).forced().get(step.first)));
        }
        for (int t = step.first; t < step.end; t++) {
            Schedules schedules = baseline.intervals().get(t).schedules();
            fleet.advance(
                    market.intervals().get(t), Map.of(), resource -> schedules.mw(resource, MarketProduct.ENERGY));
        }
    }
}
