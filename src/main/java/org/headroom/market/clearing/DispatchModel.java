package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.Grids;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.Rules;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Variable;

/** The co-optimisation for a run of intervals: built once for all of them, then updated and solved for each. */
final class DispatchModel {
    /** What the scheduling pass finds. Reserve shortages are in the order of the problem's constraints. */
    record Dispatch(
            Schedules schedules,
            double regulationShortageMw,
            List<Double> reserveShortagesMw,
            Map<Zone, Double> shedMw,
            double surplusMw,
            Map<ZonalInterface, Double> flowsMw) {}

    /**
     * What the pricing pass finds.
     *
     * @param rampCosts by the resource's position: what a MW more of its energy would cost in other intervals
     */
    record Duals(
            Map<Zone, Double> lbmp, double regulation, List<ShadowPrice> reserves, Map<Integer, Double> rampCosts) {
        double lbmp(Zone zone) {
            return requireNonNull(lbmp.get(zone));
        }
    }

    private final LinearProgram program;
    private final EnergyBalance balance;
    private final Requirements requirements;
    private final List<ResourceLimits> resources = new ArrayList<>();

    DispatchModel(LinearProgram program, List<IntervalProblem> problems, List<ZonalInterface> interfaces, Rules rules) {
        this.program = program;
        this.balance = new EnergyBalance(program, interfaces, rules.loadShedPrice());
        this.requirements = new Requirements(program, problems);
        for (int i = 0; i < problems.get(0).supplies().size(); i++) {
            resources.add(new ResourceLimits(program, states(problems, i), balance, requirements));
        }
    }

    /** The resource's supply in the first interval, and at each change. */
    private static List<Supply> states(List<IntervalProblem> problems, int resource) {
        List<Supply> states = new ArrayList<>();
        for (IntervalProblem problem : problems) {
            Supply supply = problem.supplies().get(resource);
            if (states.isEmpty() || !Objects.equals(supply, states.get(states.size() - 1))) {
                states.add(supply);
            }
        }
        return states;
    }

    ResourceLimits resource(int position) {
        return resources.get(position);
    }

    /** Adds a supply beyond the problem's own, which is there only as far as the variable is 1. */
    ResourceLimits addIf(Variable present, Supply supply) {
        ResourceLimits limits = new ResourceLimits(program, List.of(supply), balance, requirements);
        limits.onlyIf(present, program, balance);
        return limits;
    }

    Dispatch schedule(IntervalProblem problem) {
        update(problem, Pass.SCHEDULING);
        program.solve();
        return dispatch(problem);
    }

    Dispatch dispatch(IntervalProblem problem) {
        Schedules schedules = Schedules.of(
                resources.size(),
                (resource, product) -> Quantities.round(resources.get(resource).scheduledMw(product)));
        return new Dispatch(
                schedules,
                requirements.regulation().shortageMw(),
                problem.reserves().stream()
                        .map(constraint -> requirements.reserve(constraint).shortageMw())
                        .toList(),
                balance.shedMw(problem),
                balance.surplusMw(),
                balance.flowsMw());
    }

    /** Straight after {@link #schedule} this needs hardly a pivot. From any other basis, exact ties can stall the solver. */
    Duals price(IntervalProblem problem) {
        update(problem, Pass.PRICING);
        program.solve();
        return duals(problem, Map.of());
    }

    Duals duals(IntervalProblem problem, Map<Integer, Double> rampCosts) {
        return new Duals(
                Grids.byKey(Zone.ALL, zone -> Quantities.round(balance.lbmp(zone))),
                requirements.regulation().shadowPrice(),
                problem.reserves().stream()
                        .map(constraint -> new ShadowPrice(
                                constraint, requirements.reserve(constraint).shadowPrice()))
                        .toList(),
                rampCosts);
    }

    void update(IntervalProblem problem, Pass pass) {
        for (int i = 0; i < resources.size(); i++) {
            resources.get(i).update(problem.supplies().get(i), pass);
        }
        balance.update(problem, pass);
        requirements.update(problem, pass);
    }
}
