package org.headroom.market.dayahead;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.Quantities;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.Interval;
import org.headroom.market.commitment.CommitmentEngine;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.Resource;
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
                .map(unit -> InitialState.of(unit.name(), unit.initialStatus(), unit.initialHours()))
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
        return states.getOrDefault(name, whole ? InitialState.of(name, Resource.Status.OFFLINE, null) : null);
    }

    public List<InitialState> all() {
        return List.copyOf(states.values());
    }

    /** After a committed run of intervals that began in this state. A resource that the run leaves out is offline in it. */
    public FleetState after(CommitmentEngine.Committed committed) {
        List<Interval> intervals = committed.market().intervals();
        List<Map<String, Resource>> resources = committed.market().states();
        ClearedInterval last = committed.cleared().intervals().get(intervals.size() - 1);
        List<String> sellers = committed.cleared().resources().stream()
                .map(ClearedMarket.Seller::name)
                .toList();
        Map<String, InitialState> ends = new TreeMap<>();
        for (String name : Stream.concat(states.keySet().stream(), sellers.stream())
                .distinct()
                .toList()) {
            List<Boolean> online = resources.stream()
                    .map(all -> all.containsKey(name) && all.get(name).runs())
                    .toList();
            boolean runs = online.get(online.size() - 1);
            ends.put(
                    name,
                    new InitialState(
                            name,
                            Resource.Status.of(runs),
                            hoursInLastStatus(of(name), online, intervals),
                            runs
                                    ? last.schedules().mw(Collections.binarySearch(sellers, name), MarketProduct.ENERGY)
                                    : null,
                            sellers.contains(name) || !states.containsKey(name)
                                    ? last.outcome().levelMwh(name)
                                    : states.get(name).levelMwh()));
        }
        return new FleetState(ends, true);
    }

    /** In whole hours. How long a status has lasted is known only if that was given, or a change into it has been seen. */
    private static @Nullable Integer hoursInLastStatus(
            @Nullable InitialState before, List<Boolean> online, List<Interval> intervals) {
        boolean runs = online.get(online.size() - 1);
        int first = online.lastIndexOf(!runs) + 1;
        int hours = (int) Duration.between(
                        intervals.get(first).start(),
                        intervals.get(intervals.size() - 1).end())
                .toHours();
        if (first > 0 || (before != null && before.status() != Resource.Status.of(runs))) {
            return hours;
        }
        return before == null || before.hours() == null ? null : Math.min(before.hours() + hours, Quantities.MAX_HOURS);
    }
}
