package org.headroom.market.clearing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Resource;

/** Everything that is to be cleared, apart from the rules. With no interfaces, the state is one bus. */
public record MarketCase(
        Market market, List<Resource> resources, List<ZonalInterface> interfaces, List<Interval> intervals) {
    private static final int MAX_RESOURCES = 5_000;
    private static final int MAX_INTERFACES = 200;
    private static final int MAX_INTERVALS = 3_000;
    private static final int MAX_SCHEDULES = 2_100_000;

    // Linked intervals are one program, which takes about 8 KB outside the heap for each schedule.
    private static final int MAX_LINKED_INTERVALS = 2_100;
    private static final int MAX_LINKED_SCHEDULES = 250_000;

    public MarketCase {
        Quantities.requireAtMost("resources", resources, MAX_RESOURCES);
        Quantities.requireAtMost("interfaces", interfaces, MAX_INTERFACES);
        Quantities.requireAtMost(
                "intervals", intervals, Math.min(MAX_INTERVALS, MAX_SCHEDULES / Math.max(1, resources.size())));
        if (resources.stream().anyMatch(Resource::linksIntervals)) {
            requireFitsOneProgram(resources, intervals);
        }
        if (intervals.isEmpty()) {
            throw new InvalidValueException("intervals", "There is nothing to clear. Give at least one interval.");
        }
        Names.requireDistinct("resources", resources, Resource::name);
        Names.requireDistinct("interfaces", interfaces, ZonalInterface::name);
        resources = List.copyOf(resources);
        interfaces = List.copyOf(interfaces);
        intervals = List.copyOf(intervals);
    }

    /** For intervals that are linked, or that units are committed over. */
    public static void requireFitsOneProgram(List<Resource> resources, List<Interval> intervals) {
        if (intervals.size() > Math.min(MAX_LINKED_INTERVALS, MAX_LINKED_SCHEDULES / Math.max(1, resources.size()))) {
            throw new InvalidValueException(
                    "intervals",
                    "With ramps, storage, energy limits or commitment, a market may have %s intervals, and %s of resources times intervals. Clear it in parts, each starting from the last one's end."
                            .formatted(MAX_LINKED_INTERVALS, MAX_LINKED_SCHEDULES));
        }
    }

    /** For each interval, every resource with that interval's changes, by name. */
    public List<Map<String, Resource>> states() {
        Map<String, Resource> base = resources.stream().collect(Collectors.toMap(Resource::name, resource -> resource));
        return intervals.stream()
                .map(interval -> {
                    Map<String, Resource> states = new HashMap<>(base);
                    interval.changesByName()
                            .forEach((name, change) ->
                                    states.computeIfPresent(name, (key, resource) -> change.applyTo(resource)));
                    return states;
                })
                .toList();
    }

    public MarketCase withResources(List<Resource> others) {
        return new MarketCase(market, others, interfaces, intervals);
    }

    List<Resource> resourcesByName() {
        return resources.stream().sorted(Comparator.comparing(Resource::name)).toList();
    }

    public MarketCase withIntervals(List<Interval> others) {
        return new MarketCase(market, resources, interfaces, others);
    }
}
