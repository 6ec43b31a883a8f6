package org.headroom.market.dayahead;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.Schedules;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.jspecify.annotations.Nullable;

/** What is known of each resource's state at one moment. Immutable. */
public final class FleetState {
    public static final FleetState UNKNOWN = new FleetState(Map.of(), false);

    private final Map<String, InitialState> states;
    /** Whether it is of a whole market, so that a resource which it lacks was offline. */
    private final boolean whole;

    private FleetState(Map<String, InitialState> states, boolean whole) {
        this.states = states;
        this.whole = whole;
    }

    /** The reverse of {@link #all}. */
    public static FleetState ofWholeMarket(List<InitialState> states) {
        return new FleetState(Map.of(), true).with(states);
    }

    public static FleetState before(List<CommittableUnit> units) {
        return UNKNOWN.with(units.stream()
                .map(unit -> new InitialState(unit.name(), unit.initialStatus(), unit.initialHours(), null))
                .toList());
    }

    /** With these states in place of its own. */
    public FleetState with(List<InitialState> given) {
        Map<String, InitialState> merged = new TreeMap<>(states);
        given.forEach(state -> merged.put(state.name(), state));
        return new FleetState(merged, whole);
    }

    /** Whether it has any of the resources. If not, it is of another fleet and says nothing about them. */
    public boolean hasAnyOf(Collection<String> names) {
        return names.stream().anyMatch(states::containsKey);
    }

    public @Nullable InitialState of(String name) {
        return states.getOrDefault(name, whole ? new InitialState(name, Resource.Status.OFFLINE, null, null) : null);
    }

    public List<InitialState> all() {
        return List.copyOf(states.values());
    }

    /** After a committed run of hours that began in this state. A resource that the run leaves out is offline in it. */
    public FleetState after(CommitmentEngine.Committed committed) {
        Map<String, Resource> resources =
                committed.market().resources().stream().collect(Collectors.toMap(Resource::name, resource -> resource));
        List<ClearedMarket.Seller> sellers = committed.cleared().resources();
        FleetState state = this;
        for (int hour = 0; hour < committed.market().intervals().size(); hour++) {
            Map<String, ResourceChange> changes =
                    committed.market().intervals().get(hour).changesByName();
            Schedules schedules = committed.cleared().intervals().get(hour).schedules();
            Map<String, InitialState> next = new TreeMap<>();
            for (String name : state.states.keySet()) {
                next.put(name, state.afterHour(name, Resource.Status.OFFLINE, null));
            }
            for (int i = 0; i < sellers.size(); i++) {
                String name = sellers.get(i).name();
                boolean runs = changes.getOrDefault(name, ResourceChange.none(name))
                        .applyTo(requireNonNull(resources.get(name)))
                        .runs();
                next.put(
                        name,
                        runs
                                ? state.afterHour(name, Resource.Status.ONLINE, schedules.mw(i, MarketProduct.ENERGY))
                                : state.afterHour(name, Resource.Status.OFFLINE, null));
            }
            state = new FleetState(next, true);
        }
        return state;
    }

    /** How long a status has lasted is known only if that was given, or a change into it has been seen. */
    private InitialState afterHour(String name, Resource.Status status, @Nullable Double outputMw) {
        InitialState before = of(name);
        if (before != null && before.status() != status) {
            return new InitialState(name, status, 1, outputMw);
        }
        Integer hours = before == null ? null : before.hours();
        return new InitialState(
                name, status, hours == null ? null : Math.min(hours + 1, Quantities.MAX_HOURS), outputMw);
    }
}
