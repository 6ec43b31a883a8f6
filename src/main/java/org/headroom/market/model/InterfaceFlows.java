package org.headroom.market.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.model.Perturbations.Rank;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Lossless flows between zones. Each direction has its own variables, so that a tie-breaking cost on them keeps power from circulating in a loop.
 *
 * <pre>
 * flow one way ≤ that way's limit + overload
 * </pre>
 */
final class InterfaceFlows implements IntervalConstraints {

    private final class Direction {

        private final Zone from;
        private final Zone to;
        private final double tieBreakingCost;
        private final @Nullable Double overloadPrice;
        private final Variable flow;
        private final Variable overload;
        private boolean relieved;

        Direction(LinearProgram program, ZonalInterface path, Zone from, Zone to) {
            this.from = from;
            this.to = to;
            this.tieBreakingCost = Perturbations.tieBreakingCost(Rank.FLOW, path.name());
            this.overloadPrice = path.overloadPrice();
            this.flow = program.variable();
            this.overload = program.variable();
            for (Variable part : List.of(flow, overload)) {
                balance.supply(from, -1, part);
                balance.supply(to, 1, part);
            }
        }

        void update(double limitMw, Pass pass) {
            relieved = false;
            flow.set(limitMw, pass.cost(0, tieBreakingCost));
            if (overloadPrice != null) {
                overload.set(Double.POSITIVE_INFINITY, pass.cost(overloadPrice, 2 * tieBreakingCost));
            }
        }

        /** A limit that is kept, and yet priced as if overloaded, is raised a little. */
        boolean relievePenalty() {
            if (relieved
                    || overloadPrice == null
                    || overloadPrice == 0
                    || Quantities.round(overload.value()) > 0
                    || balance.lbmp(to) - balance.lbmp(from) < overloadPrice - PriceRule.PRICE_TOLERANCE) {
                return false;
            }
            flow.set(flow.limit() + Perturbations.slackOfInterface(from, to), 0);
            relieved = true;
            return true;
        }

        double mw() {
            return flow.value() + overload.value();
        }
    }

    private final EnergyBalance balance;
    private final List<Direction> forward = new ArrayList<>();
    private final List<Direction> reverse = new ArrayList<>();

    InterfaceFlows(LinearProgram program, List<ZonalInterface> interfaces, EnergyBalance balance) {
        this.balance = balance;
        for (ZonalInterface path : interfaces) {
            forward.add(new Direction(program, path, path.from(), path.to()));
            reverse.add(new Direction(program, path, path.to(), path.from()));
        }
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        for (int i = 0; i < forward.size(); i++) {
            forward.get(i).update(problem.interfaces().get(i).forwardMw(), pass);
            reverse.get(i).update(problem.interfaces().get(i).reverseMw(), pass);
        }
    }

    @Override
    public boolean relievePenalties(Dispatch dispatch) {
        boolean any = false;
        for (int i = 0; i < forward.size(); i++) {
            any |= forward.get(i).relievePenalty();
            any |= reverse.get(i).relievePenalty();
        }
        return any;
    }

    /** Positive is forward. In the order of their names. */
    Map<ZonalInterface, Double> flowsMw(IntervalProblem problem) {
        Map<ZonalInterface, Double> flows = new LinkedHashMap<>();
        for (int i = 0; i < forward.size(); i++) {
            flows.put(
                    problem.interfaces().get(i),
                    Quantities.round(forward.get(i).mw() - reverse.get(i).mw()));
        }
        return flows;
    }
}
