package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.Rules;
import org.headroom.market.solver.LinearProgram;

/** All of a case's intervals in one program, each weighted by its length, and joined by ramp limits. */
public final class CoupledModel {
    private final LinearProgram program;
    private final List<IntervalProblem> problems;
    private final List<DispatchModel> models = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final Map<Integer, RampLimits> ramps = new HashMap<>();

    private CoupledModel(
            LinearProgram program,
            List<IntervalProblem> problems,
            MarketCase market,
            Rules rules,
            Map<String, List<UnitSwitch>> switches) {
        this.program = program;
        this.problems = problems;
        // Against the longest, so that equal intervals weigh 1 and prices keep the scale that nudges assume.
        double longest = problems.stream()
                .mapToDouble(problem -> problem.interval().minutes())
                .max()
                .orElseThrow();
        for (IntervalProblem problem : problems) {
            weights.add(problem.interval().minutes() / longest);
            models.add(program.weighted(
                    problem.interval().minutes() / longest,
                    () -> new DispatchModel(
                            program, List.of(problem.without(switches.keySet())), market.interfaces(), rules)));
        }
        List<Resource> usual = market.resourcesByName();
        int fixed = 0;
        for (int i = 0; i < usual.size(); i++) {
            Resource resource = usual.get(i);
            List<UnitSwitch> ofUnit = switches.get(resource.name());
            int position = ofUnit == null ? fixed++ : i;
            List<ResourceLimits> intervals = ofUnit == null
                    ? models.stream().map(model -> model.resource(position)).toList()
                    : addUnit(i, ofUnit, market, rules);
            if (resource.ramp() != null && ofUnit == null) {
                ramps.put(i, RampLimits.withFixedStatus(program, RampStep.of(problems, i, resource), intervals));
            } else if (resource.ramp() != null && ofUnit != null) {
                RampLimits.withChosenStatus(program, RampStep.of(problems, i, resource), intervals, ofUnit);
            }
        }
    }

    /**
     * Adds a case of equal intervals, in time order, to a program that chooses some resources' status. The statuses in
     * the case must be a choice that is open to it, because ramp limits are widened, where they must be, to fit them.
     */
    public static void addTo(
            LinearProgram program, MarketCase market, Rules rules, Map<String, List<UnitSwitch>> switches) {
        List<IntervalProblem> problems = new IntervalProblems(market, rules, new ClearingWarnings()).all();
        CoupledModel model = new CoupledModel(program, problems, market, rules, switches);
        for (int t = 0; t < problems.size(); t++) {
            model.models.get(t).update(problems.get(t).without(switches.keySet()), Pass.EXACT);
        }
    }

    /** A unit is two resources, of which at most one is there: itself online, and itself offline. */
    private List<ResourceLimits> addUnit(int resource, List<UnitSwitch> switches, MarketCase market, Rules rules) {
        List<ResourceLimits> online = new ArrayList<>();
        for (int t = 0; t < problems.size(); t++) {
            Resource unit = problems.get(t).resources().get(resource);
            online.add(models.get(t)
                    .addIf(
                            switches.get(t).online(),
                            Supply.of(unit.with(Resource.Status.ONLINE), market.market(), rules)));
            models.get(t)
                    .addIf(
                            switches.get(t).standby(),
                            Supply.of(unit.with(Resource.Status.OFFLINE), market.market(), rules));
        }
        return online;
    }

    /** The result is in the order that the intervals were given. */
    static List<ClearedInterval> clear(List<IntervalProblem> given, MarketCase market, Rules rules) {
        List<IntervalProblem> problems = IntervalProblem.inTimeOrder(given);
        try (LinearProgram program = new LinearProgram(LinearProgram.Solver.GLOP)) {
            CoupledModel model = new CoupledModel(program, problems, market, rules, Map.of());
            model.solve(Pass.SCHEDULING);
            List<DispatchModel.Dispatch> dispatches = IntStream.range(0, problems.size())
                    .mapToObj(t -> model.models.get(t).dispatch(problems.get(t)))
                    .toList();
            model.solve(Pass.PRICING);
            Map<Instant, ClearedInterval> byStart = new HashMap<>();
            for (int t = 0; t < problems.size(); t++) {
                IntervalProblem problem = problems.get(t);
                byStart.put(
                        problem.interval().start(),
                        Outcomes.of(
                                problem,
                                dispatches.get(t),
                                model.models.get(t).duals(problem, model.rampCosts(t)),
                                rules));
            }
            return given.stream()
                    .map(problem ->
                            requireNonNull(byStart.get(problem.interval().start())))
                    .toList();
        }
    }

    private void solve(Pass pass) {
        for (int t = 0; t < problems.size(); t++) {
            // With equal hairs, load that rises by exactly what units can ramp would leave both prices open.
            models.get(t).update(problems.get(t), pass.withHairsTimes(1 + (double) t / problems.size()));
        }
        program.solve();
    }

    private Map<Integer, Double> rampCosts(int t) {
        Map<Integer, Double> costs = new HashMap<>();
        ramps.forEach((resource, limits) -> costs.put(resource, limits.costOfEnergy(t) / weights.get(t)));
        return costs;
    }
}
