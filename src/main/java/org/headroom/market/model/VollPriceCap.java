package org.headroom.market.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.market.rules.Rules;
import org.headroom.market.rules.ShortageStep;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Under curves from the value of lost load (VOLL), keeps the curves' sum from being worth more than serving load. A shortage of every
 * requirement in a zone costs at most the ceiling, which is VOLL less the energy offer that shedding would save.
 *
 * <p>A curve's minimum level, priced at VOLL itself, is still worth shedding load for. A second row adds the difference there.
 */
final class VollPriceCap implements IntervalConstraints {

    /** Without it, shedding would tie with the shortage. */
    private static final double CENT = 0.01;

    private final double voll;
    private final List<Variable> shortages = new ArrayList<>();
    private final Map<String, DemandCurveRow> minimums = new TreeMap<>();

    /** It builds nothing unless the rules fix a statewide target, as those curves do. */
    VollPriceCap(
            LinearProgram program,
            IntervalProblem any,
            Rules rules,
            RequirementRows requirements,
            ReserveTotals totals) {
        voll = rules.loadShedPrice();
        for (ReserveConstraint constraint : any.reserves()) {
            if (constraint.region() == Region.NYCA
                    && ReserveMatrix.get(rules.fixedTargetsMw(), Region.NYCA, constraint.product()) > 0) {
                minimums.put(constraint.name(), RequirementRows.rowFor(program, constraint, 1, totals));
            }
        }
        for (Zone zone : minimums.isEmpty() ? List.<Zone>of() : Zone.ALL) {
            Variable shortage = program.variable();
            requirements.reservesIn(zone).forEach(row -> row.allowShortage(shortage));
            shortages.add(shortage);
        }
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        if (minimums.isEmpty()) {
            return;
        }
        double savedPrice = highestOfferOfReserveSuppliers(problem) + CENT;
        shortages.forEach(shortage -> shortage.set(Double.POSITIVE_INFINITY, Math.max(0, voll - savedPrice)));
        for (ReserveConstraint constraint : problem.reserves()) {
            DemandCurveRow minimum = minimums.get(constraint.name());
            if (minimum != null) {
                minimum.update(
                        DemandCurve.of(minimumMw(constraint.curve()), List.of(new ShortageStep(0, savedPrice))), pass);
            }
        }
    }

    private double highestOfferOfReserveSuppliers(IntervalProblem problem) {
        return problem.resources().stream()
                .filter(resource -> resource.followsDispatch() && resource.responseRateMwPerMin() != null)
                .flatMap(resource -> resource.energyBlocks().stream())
                .mapToDouble(EnergyBlock::price)
                .filter(price -> price < voll - CENT)
                .reduce(0, Math::max);
    }

    private double minimumMw(DemandCurve curve) {
        return curve.steps().stream()
                .filter(step -> step.price() >= voll)
                .mapToDouble(step -> curve.requirementMw() - step.fromShortageMw())
                .findFirst()
                .orElse(0);
    }

    @Override
    public boolean relievePenalties(Dispatch dispatch) {
        boolean any = false;
        for (DemandCurveRow minimum : minimums.values()) {
            any |= minimum.relievePenalty();
        }
        return any;
    }

    /** What the minimum level adds to the requirement's shadow price. */
    double shadowPrice(ReserveConstraint constraint) {
        DemandCurveRow minimum = minimums.isEmpty() ? null : minimums.get(constraint.name());
        return minimum == null ? 0 : minimum.shadowPrice();
    }
}
