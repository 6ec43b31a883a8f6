package org.headroom.market.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.market.model.Perturbations.Rank;
import org.headroom.market.rules.DemandCurve;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * A requirement that may be left short at its demand curve's prices. Its dual is the shadow price.
 *
 * <pre>
 * Σ supply + Σ shortage steps ≥ requirement
 * </pre>
 */
final class DemandCurveRow {

    static final DemandCurve NOTHING = new DemandCurve(0, List.of());

    private final Row row;
    private final List<Variable> supplies = new ArrayList<>();
    private final List<Variable> steps;
    private final Variable slack;
    private final double tieBreakingCost;
    private final double perturbationMw;
    private final double slackMw;
    private DemandCurve curve = NOTHING;

    DemandCurveRow(LinearProgram program, String name, int mostSteps, double perturbationMw, double slackMw) {
        this.row = program.couplingRow();
        this.steps = Stream.generate(program::variable).limit(mostSteps).toList();
        this.slack = program.variable();
        this.tieBreakingCost = Perturbations.tieBreakingCost(Rank.SHORTAGE, name);
        this.perturbationMw = perturbationMw;
        this.slackMw = slackMw;
        steps.forEach(row::plus);
        row.plus(slack);
    }

    void supply(Variable supply) {
        supplies.add(supply);
        row.plus(supply);
    }

    /** Another way to leave it short, at that variable's own price. */
    void allowShortage(Variable shortage) {
        row.plus(shortage);
    }

    void update(DemandCurve next, Pass pass) {
        curve = next;
        slack.set(0, 0);
        // A bound below zero can never bind, so a requirement of nothing cannot pick up a price.
        row.atLeast(isRequired() ? pass.demand(curve.requirementMw(), perturbationMw) : -1);
        int last = curve.steps().size() - 1;
        for (int i = 0; i < steps.size(); i++) {
            if (i > last) {
                steps.get(i).set(0, 0);
            } else {
                DemandCurve.Step step = curve.steps().get(i);
                // The last step has no end, or the perturbation could make the program infeasible.
                double widthMw = i == last ? Double.POSITIVE_INFINITY : curve.endOf(i) - step.fromShortageMw();
                steps.get(i).set(widthMw, pass.cost(step.price(), tieBreakingCost));
            }
        }
    }

    /** If the requirement is met and yet priced as if short, adds a small slack supply, so that the last MW sets the price. Says whether it did. */
    boolean relievePenalty() {
        boolean relieved = slack.limit() == 0
                && shadowPrice() > 0
                && shadowPrice() > curve.steps().get(0).price() - PriceRule.PRICE_TOLERANCE
                && shortageMw() == 0;
        if (relieved) {
            slack.set(slackMw, 0);
        }
        return relieved;
    }

    private boolean isRequired() {
        return curve.requirementMw() > 0;
    }

    double shadowPrice() {
        return isRequired() ? Math.max(0, Quantities.round(row.dual())) : 0;
    }

    double shortageMw() {
        double mw = curve.requirementMw();
        for (Variable supply : supplies) {
            mw -= supply.value();
        }
        return Math.max(0, Quantities.round(mw));
    }
}
