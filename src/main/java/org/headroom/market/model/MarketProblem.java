package org.headroom.market.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.market.Market;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.Rules;

/**
 * A case with the rules applied.
 *
 * @param base the resources as they are before the first interval, in the order of their names
 * @param intervals in time order, wherever any resource links them
 * @param units by name, the resources whose status is to be chosen. Their statuses in the intervals must be a choice that is open to them,
 *     because ramp limits are widened, where they must be, to fit those
 */
public record MarketProblem(
        Market market,
        Rules rules,
        List<Resource> base,
        List<IntervalProblem> intervals,
        Map<String, UnitTerms> units) {

    public boolean linksIntervals() {
        return !units.isEmpty() || base.stream().anyMatch(Resource::linksIntervals);
    }

    public MarketProblem withIntervals(List<IntervalProblem> others) {
        return new MarketProblem(market, rules, base, others, units);
    }

    public MarketProblem inTimeOrder() {
        return withIntervals(intervals.stream()
                .sorted(Comparator.comparing(IntervalProblem::start))
                .toList());
    }

    public MarketProblem committing(List<UnitTerms> terms) {
        return new MarketProblem(
                market,
                rules,
                base,
                intervals,
                terms.stream().collect(Collectors.toMap(UnitTerms::name, unit -> unit)));
    }
}
