package org.headroom.market.clearing;

import java.util.List;
import org.headroom.grid.Zone;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;

/**
 * One interval with the rules applied, ready for the solver.
 *
 * @param supplies in the order of their names, so that the order they were given in cannot matter
 */
record IntervalProblem(
        Interval interval, List<Supply> supplies, List<ReserveConstraint> reserves, DemandCurve regulation) {
    double loadMw(Zone zone) {
        return interval.loadMw().getOrDefault(zone, 0.0);
    }
}
