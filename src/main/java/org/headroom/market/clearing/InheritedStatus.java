package org.headroom.market.clearing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;

/** Carries a day-ahead commitment into another case, as real time starts from it. */
public final class InheritedStatus {
    private InheritedStatus() {}

    /** Each resource of both cases takes its status in the day-ahead interval that holds each start, unless its own change gives one. */
    public static MarketCase of(MarketCase market, MarketCase dayAhead) {
        NavigableMap<Instant, Interval> hours = new TreeMap<>();
        dayAhead.intervals().forEach(hour -> hours.put(hour.start(), hour));
        Map<Instant, Map<String, Boolean>> runsByHour = new HashMap<>();
        return market.withIntervals(Fields.map("intervals", market.intervals(), interval -> {
            Map.Entry<Instant, Interval> hour = hours.floorEntry(interval.start());
            if (hour == null || !hour.getValue().end().isAfter(interval.start())) {
                throw new InvalidValueException(
                        "start",
                        "The clearing in commitmentFrom has no interval at this time. Name another, or leave it out and give statuses yourself.");
            }
            Map<String, Boolean> runs =
                    runsByHour.computeIfAbsent(hour.getKey(), first -> runs(dayAhead.resources(), hour.getValue()));
            Map<String, ResourceChange> own = interval.changesByName();
            List<ResourceChange> changes = new ArrayList<>();
            for (Resource resource : market.resources()) {
                ResourceChange change = own.getOrDefault(resource.name(), ResourceChange.none(resource.name()));
                if (change.status() == null && runs.getOrDefault(resource.name(), resource.runs()) != resource.runs()) {
                    changes.add(change.withStatus(resource.runs() ? Resource.Status.OFFLINE : Resource.Status.ONLINE));
                }
            }
            return interval.withChanges(changes);
        }));
    }

    private static Map<String, Boolean> runs(List<Resource> resources, Interval hour) {
        Map<String, ResourceChange> changes = hour.changesByName();
        return resources.stream()
                .collect(Collectors.toMap(
                        Resource::name,
                        resource -> changes.getOrDefault(resource.name(), ResourceChange.none(resource.name()))
                                .applyTo(resource)
                                .runs()));
    }
}
