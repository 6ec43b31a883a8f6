package org.headroom.market.model;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;

/**
 * One interval with the rules applied, ready for the solver.
 *
 * @param interfaces with the interval's limits, in the order of their names
 * @param resources with the interval's changes, in the order of their names, so that the order they were given in cannot matter
 * @param supplies in the same order
 */
public record IntervalProblem(
        Instant start,
        double minutes,
        Map<Zone, Double> loadMw,
        List<ZonalInterface> interfaces,
        List<Resource> resources,
        List<Supply> supplies,
        List<ReserveConstraint> reserves,
        DemandCurve regulation) {

    public Period period() {
        return Period.ofMinutes(start, minutes);
    }

    public double hours() {
        return minutes / 60;
    }

    double loadIn(Zone zone) {
        return loadMw.getOrDefault(zone, 0.0);
    }

    /** From the first one's start to the last one's end. */
    public static Period periodOf(List<IntervalProblem> inOrder) {
        return new Period(
                inOrder.get(0).start, inOrder.get(inOrder.size() - 1).period().end());
    }

    /** The same offers and requirements, for another stretch of time and its load. */
    public IntervalProblem during(Period other, Map<Zone, Double> otherLoadMw) {
        return new IntervalProblem(
                other.start(),
                other.length().toMillis() / 60_000.0,
                otherLoadMw,
                interfaces,
                resources,
                supplies,
                reserves,
                regulation);
    }

    public IntervalProblem withResources(List<Resource> others, List<Supply> theirSupplies) {
        return new IntervalProblem(start, minutes, loadMw, interfaces, others, theirSupplies, reserves, regulation);
    }
}
