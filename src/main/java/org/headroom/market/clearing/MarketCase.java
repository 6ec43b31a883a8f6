package org.headroom.market.clearing;

import java.util.List;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.offer.Resource;

/** Everything that is to be cleared, apart from the rules. With no interfaces, the state is one bus. */
public record MarketCase(
        Market market, List<Resource> resources, List<ZonalInterface> interfaces, List<Interval> intervals) {
    private static final int MAX_RESOURCES = 5_000;
    private static final int MAX_INTERFACES = 200;
    private static final int MAX_INTERVALS = 3_000;
    private static final int MAX_SCHEDULES = 2_100_000;

    public MarketCase {
        Quantities.requireAtMost("resources", resources, MAX_RESOURCES);
        Quantities.requireAtMost("interfaces", interfaces, MAX_INTERFACES);
        Quantities.requireAtMost(
                "intervals", intervals, Math.min(MAX_INTERVALS, MAX_SCHEDULES / Math.max(1, resources.size())));
        if (intervals.isEmpty()) {
            throw new InvalidValueException("intervals", "There is nothing to clear. Give at least one interval.");
        }
        Names.requireDistinct("resources", resources, Resource::name);
        Names.requireDistinct("interfaces", interfaces, ZonalInterface::name);
        resources = List.copyOf(resources);
        interfaces = List.copyOf(interfaces);
        intervals = List.copyOf(intervals);
    }

    public MarketCase withIntervals(List<Interval> others) {
        return new MarketCase(market, resources, interfaces, others);
    }
}
