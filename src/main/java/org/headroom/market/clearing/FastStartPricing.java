package org.headroom.market.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;

/**
 * Lets an online unit that starts within 30 minutes set the price even while it is held at its minimum. Prices come from a second
 * problem, in which that minimum is dispatchable from zero at what it costs, and the unit has no ramp limit. Schedules do not change.
 */
final class FastStartPricing {

    private FastStartPricing() {}

    /** Empty if the rules do not ask for it, or no unit qualifies. */
    static Optional<MarketProblem> relaxed(MarketProblem market) {
        if (!market.rules().optionsOrDefaults().pricesFastStarts()) {
            return Optional.empty();
        }
        List<Resource> base = new ArrayList<>(market.base());
        List<IntervalProblem> intervals = new ArrayList<>();
        for (IntervalProblem problem : market.intervals()) {
            List<Supply> supplies = new ArrayList<>(problem.supplies());
            for (int i = 0; i < supplies.size(); i++) {
                Resource resource = problem.resources().get(i);
                Double price = resource.priceOfMinimum();
                if (price != null
                        && supplies.get(i).minMw() > 0
                        && resource.startsQuickly()
                        && resource.followsDispatch()) {
                    supplies.set(i, supplies.get(i).withMinimumRelaxed(price));
                    base.set(i, base.get(i).with((Ramp) null));
                }
            }
            intervals.add(problem.withResources(problem.resources(), supplies));
        }
        return intervals.equals(market.intervals())
                ? Optional.empty()
                : Optional.of(new MarketProblem(market.market(), market.rules(), base, intervals, Map.of()));
    }
}
