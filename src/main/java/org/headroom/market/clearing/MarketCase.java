package org.headroom.market.clearing;

import java.util.Comparator;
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

    // Coupled intervals are one program, which takes about 8 KB outside the heap for each schedule.
    private static final int MAX_COUPLED_INTERVALS = 600;
    private static final int MAX_COUPLED_SCHEDULES = 100_000;

    public MarketCase {
        Quantities.requireAtMost("resources", resources, MAX_RESOURCES);
        Quantities.requireAtMost("interfaces", interfaces, MAX_INTERFACES);
        Quantities.requireAtMost(
                "intervals", intervals, Math.min(MAX_INTERVALS, MAX_SCHEDULES / Math.max(1, resources.size())));
        if (hasRamps(resources)
                && intervals.size() > Math.min(MAX_COUPLED_INTERVALS, MAX_COUPLED_SCHEDULES / resources.size())) {
            throw new InvalidValueException(
                    "intervals",
                    "With ramp limits a clearing may have %s intervals, and %s of resources times intervals. Clear it in parts, each starting from the last one's output as initialMw."
                            .formatted(MAX_COUPLED_INTERVALS, MAX_COUPLED_SCHEDULES));
        } else if (intervals.isEmpty()) {
            throw new InvalidValueException("intervals", "There is nothing to clear. Give at least one interval.");
        }
        Names.requireDistinct("resources", resources, Resource::name);
        Names.requireDistinct("interfaces", interfaces, ZonalInterface::name);
        resources = List.copyOf(resources);
        interfaces = List.copyOf(interfaces);
        intervals = List.copyOf(intervals);
    }

    /** Whether ramp limits join its intervals. */
    public boolean hasRamps() {
        return hasRamps(resources);
    }

    private static boolean hasRamps(List<Resource> resources) {
        return resources.stream()
                .anyMatch(resource -> resource.ramp() != null && resource.ramp().hasLimit());
    }

    List<Resource> resourcesByName() {
        return resources.stream().sorted(Comparator.comparing(Resource::name)).toList();
    }

    public MarketCase withIntervals(List<Interval> others) {
        return new MarketCase(market, resources, interfaces, others);
    }
}
