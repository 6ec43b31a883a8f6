package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.clearing.Schedules;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.jspecify.annotations.Nullable;

/** Every resource's state at the end of the hours that have been cleared so far. Immutable. */
public final class FleetState {
    public static final FleetState UNKNOWN = new FleetState(Map.of());

    private final Map<String, InitialState> states;

    private FleetState(Map<String, InitialState> states) {
        this.states = states;
    }

    /** After those of the clearing's intervals that lie in the period, which must begin where this state is. */
    public FleetState after(MarketCase market, ClearedMarket cleared, Period period) {
        Map<String, Resource> resources =
                market.resources().stream().collect(Collectors.toMap(Resource::name, resource -> resource));
        Map<Instant, Schedules> schedules = cleared.intervals().stream()
                .collect(Collectors.toMap(
                        interval -> interval.outcome().start(), ClearedInterval::schedules, (first, repeat) -> repeat));
        FleetState state = this;
        for (Instant hour : period.hours()) {
            Interval interval = market.intervals().stream()
                    .filter(it -> MarketClock.hourOf(it.start()).equals(hour))
                    .max(Comparator.comparing(Interval::start))
                    .orElse(null);
            state = interval == null
                    ? UNKNOWN
                    : state.afterHour(
                            resources,
                            interval.changesByName(),
                            cleared.resources(),
                            requireNonNull(schedules.get(interval.start())));
        }
        return state;
    }

    private FleetState afterHour(
            Map<String, Resource> resources,
            Map<String, ResourceChange> changes,
            List<ClearedMarket.Seller> sellers,
            Schedules schedules) {
        Map<String, InitialState> next = new HashMap<>();
        // A resource that a day leaves out is offline in it.
        states.keySet().forEach(name -> next.put(name, afterHour(name, Resource.Status.OFFLINE, null)));
        for (int i = 0; i < sellers.size(); i++) {
            String name = sellers.get(i).name();
            boolean runs = changes.getOrDefault(name, ResourceChange.none(name))
                    .applyTo(requireNonNull(resources.get(name)))
                    .runs();
            next.put(
                    name,
                    runs
                            ? afterHour(name, Resource.Status.ONLINE, schedules.mw(i, MarketProduct.ENERGY))
                            : afterHour(name, Resource.Status.OFFLINE, null));
        }
        return new FleetState(next);
    }

    /** How long a status has lasted is known only once a change into it has been seen. */
    private InitialState afterHour(String name, Resource.Status status, @Nullable Double outputMw) {
        InitialState before = states.isEmpty() ? null : stateOf(name);
        if (before == null) {
            return new InitialState(name, status, null, outputMw);
        } else if (before.status() != status) {
            return new InitialState(name, status, 1, outputMw);
        }
        return new InitialState(name, status, before.hours() == null ? null : before.hours() + 1, outputMw);
    }

    /** A state for each name, or none at all if this knows none of them, as it is then of another fleet. */
    public List<InitialState> of(Collection<String> names) {
        return names.stream().anyMatch(states::containsKey)
                ? names.stream().map(this::stateOf).toList()
                : List.of();
    }

    private InitialState stateOf(String name) {
        return states.getOrDefault(name, new InitialState(name, Resource.Status.OFFLINE, null, null));
    }
}
