package org.headroom.market.clearing;

import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.market.clearing.Nudges.Rank;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.solver.LinearProgram;
import org.headroom.market.solver.LinearProgram.Row;
import org.headroom.market.solver.LinearProgram.Variable;

/**
 * A requirement that may be left short at its demand curve's prices. Its dual is the shadow price.
 *
 * <pre>
 * Σ supply + Σ shortage steps ≥ requirement
 * </pre>
 */
final class CurveRow {
    private final Row row;
    private final List<Variable> steps;
    private final double nudge;
    private final double hairMw;
    private boolean required;

    CurveRow(LinearProgram program, String name, int mostSteps, double hairMw) {
        this.row = program.row();
        this.steps = Stream.generate(program::variable).limit(mostSteps).toList();
        this.nudge = Nudges.price(Rank.SHORTAGE, name);
        this.hairMw = hairMw;
        steps.forEach(row::plus);
    }

    void supply(Variable supply) {
        row.plus(supply);
    }

    void update(DemandCurve curve, Pass pass) {
        required = curve.requirementMw() > 0;
        // A bound below zero can never bind, so a requirement of nothing cannot pick up a price.
        row.atLeast(required ? pass.demand(curve.requirementMw(), hairMw) : -1);
        int last = curve.steps().size() - 1;
        for (int i = 0; i < steps.size(); i++) {
            if (i > last) {
                steps.get(i).set(0, 0);
            } else {
                DemandCurve.Step step = curve.steps().get(i);
                // The last step has no end, or the hair could make the program infeasible.
                steps.get(i)
                        .set(
                                i == last ? Double.POSITIVE_INFINITY : curve.endOf(i) - step.fromShortageMw(),
                                pass.cost(step.price(), nudge));
            }
        }
    }

    double shadowPrice() {
        return required ? Math.max(0, Quantities.round(row.dual())) : 0;
    }

    double shortageMw() {
        return Quantities.round(steps.stream().mapToDouble(Variable::value).sum());
    }
}
