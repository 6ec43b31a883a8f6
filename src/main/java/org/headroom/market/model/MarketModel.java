package org.headroom.market.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.market.offer.Resource;
import org.headroom.solver.Formulation;
import org.headroom.solver.LinearProgram;

/** The whole program: an {@link IntervalModel} for each interval, weighted by its length, and the {@link LinkingConstraints} between them. */
public final class MarketModel {

    /**
     * Some solved intervals, in the order of their problem.
     *
     * @param costDollars their offers and shortages, at the prices given
     */
    public record Solved(List<SolvedInterval> intervals, double costDollars) {}

    private final LinearProgram program;
    private final List<IntervalModel> intervals = new ArrayList<>();

    /** By position, for the resources that link intervals. */
    private final SortedMap<Integer, ResourceTimeline> timelines = new TreeMap<>();

    private final List<ChargingMode> chargingChoices = new ArrayList<>();

    private MarketModel(LinearProgram program) {
        this.program = program;
    }

    /** With a part for each interval. */
    private static MarketModel ofAll(LinearProgram program, MarketProblem market) {
        MarketModel model = new MarketModel(program);
        double longestHours = longestHours(market.intervals());
        for (IntervalProblem problem : market.intervals()) {
            model.intervals.add(program.weighted(
                    problem.hours() / longestHours, () -> new IntervalModel(program, List.of(problem), market)));
        }
        for (int i = 0; i < market.base().size(); i++) {
            Resource resource = market.base().get(i);
            int position = i;
            if (resource.linksIntervals() || market.units().containsKey(resource.name())) {
                model.timelines.put(i, program.weighted(1 / longestHours, () -> model.link(market, position)));
            }
        }
        return model;
    }

    /** Costs are counted for so long, so that equal intervals weigh 1 and prices keep the scale that tie-breaking costs assume. */
    private static double longestHours(List<IntervalProblem> problems) {
        return problems.stream().mapToDouble(IntervalProblem::hours).max().orElseThrow();
    }

    private ResourceTimeline link(MarketProblem market, int position) {
        ResourceTimeline timeline = new ResourceTimeline(program, market, intervals, position);
        LinkingConstraints.FAMILIES.forEach(family -> family.addTo(program, timeline));
        chargingChoices.addAll(timeline.chargingChoices());
        return timeline;
    }

    /** Schedules and prices a problem whose statuses are all given. Unless resources link its intervals, one model serves each in turn. */
    public static Solved clear(MarketProblem market) {
        try (LinearProgram program = new LinearProgram()) {
            if (market.linksIntervals()) {
                return ofAll(program, market).solve(market.intervals());
            }
            MarketModel model = new MarketModel(program);
            model.intervals.add(new IntervalModel(program, market.intervals(), market));
            return joined(market.intervals().stream()
                    .map(problem -> model.solve(List.of(problem)))
                    .toList());
        }
    }

    public static Solved joined(List<Solved> parts) {
        return new Solved(
                parts.stream().flatMap(part -> part.intervals.stream()).toList(),
                parts.stream().mapToDouble(Solved::costDollars).sum());
    }

    private Solved solve(List<IntervalProblem> problems) {
        update(problems, t -> Pass.SCHEDULING);
        program.solve();
        StorageComplementarity.apply(program, chargingChoices);
        StatewideCapRule.apply(program, intervals);
        StorageComplementarity.apply(program, chargingChoices);
        List<Dispatch> dispatches =
                intervals.stream().map(IntervalModel::dispatch).toList();

        update(problems, t -> Pass.pricing(t, problems.size()));
        double costDollars = program.costOfValues() * longestHours(problems);
        PriceRule.apply(program, intervals, dispatches);
        return new Solved(
                IntStream.range(0, problems.size())
                        .mapToObj(t -> new SolvedInterval(
                                problems.get(t),
                                dispatches.get(t),
                                intervals.get(t).duals(linkCosts(t))))
                        .toList(),
                costDollars);
    }

    private void update(List<IntervalProblem> problems, IntFunction<Pass> pass) {
        for (int t = 0; t < problems.size(); t++) {
            intervals.get(t).update(problems.get(t), pass.apply(t));
        }
        chargingChoices.forEach(choice -> choice.update(pass.apply(0)));
    }

    private Map<Integer, LinkCosts> linkCosts(int t) {
        Map<Integer, LinkCosts> costs = new HashMap<>();
        timelines.forEach((position, timeline) -> costs.put(position, timeline.costsIn(t)));
        return costs;
    }

    /** The program that chooses the units' statuses. It leaves out the statewide cap, and lets storage's mode be a fraction. */
    public static CommitmentProgram commitment(MarketProblem market) {
        try (LinearProgram program = new LinearProgram()) {
            MarketModel model = ofAll(program, market);
            model.update(market.intervals(), t -> Pass.EXACT);
            Formulation formulation = program.formulation();
            int[][] statusColumns = model.timelines.values().stream()
                    .flatMap(timeline -> Stream.ofNullable(timeline.unit()))
                    .map(unit -> unit.switches().stream()
                            .mapToInt(now -> now.online().column())
                            .toArray())
                    .toArray(int[][]::new);
            List<List<CommitmentProgram.Output>> outputs = model.intervals.stream()
                    .map(interval -> IntStream.range(0, market.base().size())
                            .mapToObj(i -> CommitmentProgram.Output.of(interval.resource(i)))
                            .toList())
                    .toList();
            return new CommitmentProgram(
                    formulation,
                    program.decomposition(formulation),
                    statusColumns,
                    outputs,
                    longestHours(market.intervals()));
        }
    }
}
