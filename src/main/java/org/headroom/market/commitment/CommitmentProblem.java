package org.headroom.market.commitment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.Period;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Resource;

/** A market, and the units in it whose status is to be chosen. */
public final class CommitmentProblem {

    private final MarketProblem market;
    private final List<StatusPaths> units;

    /** Each unit's usual state must have its initial status. A refusal is placed at the unit's entry in "units". */
    public CommitmentProblem(MarketProblem given, List<UnitTerms> terms) {
        List<String> names = given.base().stream().map(Resource::name).toList();
        List<Period> periods =
                given.intervals().stream().map(IntervalProblem::period).toList();
        SortedMap<Integer, StatusPaths> byPosition = new TreeMap<>();
        Fields.check("units", terms, unit -> {
            int position = Collections.binarySearch(names, unit.name());
            List<Resource> states = given.intervals().stream()
                    .map(interval -> interval.resources().get(position))
                    .toList();
            byPosition.put(position, new StatusPaths(unit, given.base().get(position), states, periods));
        });
        this.units = List.copyOf(byPosition.values());

        List<IntervalProblem> leastChanged = new ArrayList<>();
        for (IntervalProblem interval : given.intervals()) {
            int t = leastChanged.size();
            List<Resource> resources = new ArrayList<>(interval.resources());
            byPosition.forEach((position, unit) ->
                    resources.set(position, unit.state(t, unit.leastChanged().get(t))));
            leastChanged.add(interval.withResources(resources, interval.supplies()));
        }
        this.market = given.withIntervals(leastChanged).committing(terms());
    }

    MarketProblem market() {
        return market;
    }

    /** In the order of their names, so that the order they were given in cannot matter. */
    List<StatusPaths> units() {
        return units;
    }

    /** In the same order. */
    public List<UnitTerms> terms() {
        return units.stream().map(StatusPaths::terms).toList();
    }

    List<Period> periods() {
        return market.intervals().stream().map(IntervalProblem::period).toList();
    }
}
