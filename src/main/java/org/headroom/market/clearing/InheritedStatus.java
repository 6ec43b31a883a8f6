package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;

/** Carries a day-ahead commitment into another case, as real time starts from it. */
public final class InheritedStatus {
    private InheritedStatus() {}

    /** Each resource of both cases takes its status in the day-ahead interval that holds each start, unless its own change gives one. */
    public static MarketCase of(MarketCase market, MarketCase dayAhead) {
        NavigableMap<Instant, Interval> hours = new TreeMap<>();
        dayAhead.intervals().forEach(hour -> hours.put(hour.start(), hour));
        Map<Instant, Map<String, Resource>> statesByHour = new HashMap<>();
        return market.withIntervals(Fields.map("intervals", market.intervals(), interval -> {
            Map.Entry<Instant, Interval> hour = hours.floorEntry(interval.start());
            if (hour == null || !hour.getValue().end().isAfter(interval.start())) {
                throw new InvalidValueException(
                        "start",
                        "The clearing in commitmentFrom has no interval at this time. Name another, or leave it out and give statuses yourself.");
            }
            Map<String, Resource> committed =
                    statesByHour.computeIfAbsent(hour.getKey(), first -> states(dayAhead.resources(), hour.getValue()));
            Map<String, ResourceChange> own = interval.changesByName();
            List<ResourceChange> changes = new ArrayList<>();
            for (Resource resource : market.resources()) {
                ResourceChange change = own.getOrDefault(resource.name(), ResourceChange.none(resource.name()));
                Resource ahead = committed.get(resource.name());
                if (ahead != null && change.status() == null) {
                    ResourceChange inherited = ahead.runs() == resource.runs()
                            ? change
                            : change.withStatus(ahead.runs() ? Resource.Status.ONLINE : Resource.Status.OFFLINE);
                    // Offline and fixed is how a unit in its minimum down time is kept from selling reserve.
                    boolean resting = !ahead.runs()
                            && requireNonNullElse(ahead.fixedSchedule(), false)
                            && change.fixedSchedule() == null;
                    if (resting || !inherited.equals(change)) {
                        changes.add(resting ? inherited.withFixedSchedule() : inherited);
                    }
                }
            }
            return interval.withChanges(changes);
        }));
    }

    /** A resource that was unavailable all day is not in the day-ahead clearing, and would be online by default. */
    public static Optional<Warning> uncommitted(MarketCase market, MarketCase dayAhead) {
        Set<String> known = dayAhead.resources().stream().map(Resource::name).collect(Collectors.toSet());
        return Warning.naming(
                "NOT_IN_COMMITMENT",
                "resource(s) have no status and are not in the clearing that commitmentFrom names, so they are online",
                market.resources().stream()
                        .filter(resource -> resource.status() == null && !known.contains(resource.name()))
                        .map(Resource::name)
                        .toList());
    }

    private static Map<String, Resource> states(List<Resource> resources, Interval hour) {
        Map<String, ResourceChange> changes = hour.changesByName();
        return resources.stream()
                .collect(Collectors.toMap(
                        Resource::name,
                        resource -> changes.getOrDefault(resource.name(), ResourceChange.none(resource.name()))
                                .applyTo(resource)));
    }
}
