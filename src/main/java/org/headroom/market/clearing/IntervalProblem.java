package org.headroom.market.clearing;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.headroom.grid.Zone;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;

/**
 * One interval with the rules applied, ready for the solver.
 *
 * @param resources with the interval's changes, in the order of their names, so that the order they were given in cannot matter
 * @param supplies in the same order
 */
record IntervalProblem(
        Interval interval,
        List<Resource> resources,
        List<Supply> supplies,
        List<ReserveConstraint> reserves,
        DemandCurve regulation) {
    double loadMw(Zone zone) {
        return interval.loadMw().getOrDefault(zone, 0.0);
    }

    static List<IntervalProblem> inTimeOrder(List<IntervalProblem> problems) {
        return problems.stream()
                .sorted(Comparator.comparing(problem -> problem.interval.start()))
                .toList();
    }

    IntervalProblem without(Set<String> names) {
        return new IntervalProblem(
                interval,
                resources.stream().filter(it -> !names.contains(it.name())).toList(),
                supplies.stream().filter(it -> !names.contains(it.name())).toList(),
                reserves,
                regulation);
    }
}
