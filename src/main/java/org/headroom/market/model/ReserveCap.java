package org.headroom.market.model;

import java.util.List;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * A cap on all the reserve in a region, at the end of the region's longest demand curve. It is either firm, or is relaxed at a penalty.
 *
 * <pre>
 * Σ totals in the region − excess ≤ cap
 * </pre>
 */
final class ReserveCap implements IntervalConstraints {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Region region;
    private final boolean firm;
    private final List<Variable> totals;
    private final Row row;
    private final Variable excess;
    private double capMw;
    private double penalty;

    /** One that is not firm starts each schedule with no penalty, and so binds nothing. */
    ReserveCap(LinearProgram program, Region region, boolean firm, ReserveTotals all) {
        this.region = region;
        this.firm = firm;
        this.totals = all.where((zone, product) -> region.zones().contains(zone));
        this.excess = program.variable();
        this.row = program.couplingRow().minus(excess);
        totals.forEach(row::plus);
    }

    @Override
    public void update(IntervalProblem problem, Pass pass) {
        capMw = capMw(problem);
        penalty = pass.isPricing() ? penalty : 0;
        excess.set(0, 0);
        // In pricing it is firm wherever the schedule ended, so that the penalty sets no price.
        double limitMw = pass.isPricing() ? Math.max(capMw, scheduledMw()) + Perturbations.CAP_MARGIN_MW : capMw;
        row.between(-INFINITY, firm || penalty > 0 ? limitMw : INFINITY);
    }

    /** A region with no 30-minute target has no cap. */
    private double capMw(IntervalProblem problem) {
        double mw = 0;
        boolean hasTarget = false;
        for (ReserveConstraint constraint : problem.reserves()) {
            if (region.zones().containsAll(constraint.zones())) {
                mw = Math.max(mw, constraint.curve().requirementMw());
                hasTarget |= constraint.region() == region
                        && constraint.product() == ReserveProduct.THIRTY
                        && constraint.curve().steps().stream()
                                .anyMatch(step -> step.kind() != DemandCurve.StepKind.UNCERTAINTY);
            }
        }
        return hasTarget ? mw : INFINITY;
    }

    private double scheduledMw() {
        return totals.stream().mapToDouble(Variable::value).sum();
    }

    boolean isExceeded() {
        return scheduledMw() > capMw + Supply.TOLERANCE_MW;
    }

    double penalty() {
        return penalty;
    }

    void setPenalty(double price) {
        penalty = price;
        excess.set(INFINITY, price);
        row.between(-INFINITY, price > 0 ? capMw : INFINITY);
    }

    Region region() {
        return region;
    }

    double shadowPrice() {
        return Quantities.round(-row.dual());
    }
}
