package org.headroom.market.realtime;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketProduct;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.rules.Rules;

/** A stored day-ahead clearing, as the point that another market starts from. */
public final class DayAheadCommitment {

    private final MarketCase market;
    private final List<Map<String, Resource>> states;
    private final Map<String, CommittableUnit> units;
    private final Supplier<ClearedMarket> cleared;
    private final NavigableMap<Instant, Integer> positions = new TreeMap<>();

    /** It has units only if it came from a commitment. Its schedules are read only if they are needed. */
    public DayAheadCommitment(MarketCase market, List<CommittableUnit> units, Supplier<ClearedMarket> cleared) {
        this.market = market;
        this.states = market.states();
        this.units = units.stream().collect(Collectors.toMap(CommittableUnit::name, unit -> unit));
        this.cleared = cleared;
        IntStream.range(0, states.size())
                .forEach(t -> positions.put(market.intervals().get(t).start(), t));
    }

    /** Each resource of both cases takes its status in the day-ahead interval that holds each start, unless its own change gives one. */
    public MarketCase applyTo(MarketCase given, Rules rules) {
        boolean holds =
                given.market() == Market.REAL_TIME && rules.optionsOrDefaults().holdsFixedSchedules();
        ClearedMarket schedules = holds ? cleared.get() : null;
        List<Resource> resources =
                given.resources().stream().map(this::withDayAheadTransitions).toList();
        return given.withResources(resources).withIntervals(Fields.map("intervals", given.intervals(), interval -> {
            int hour = positionOf(interval.start());
            Map<String, ResourceChange> own = interval.changesByName();
            List<ResourceChange> changes = new ArrayList<>();
            for (Resource resource : resources) {
                ResourceChange change = own.getOrDefault(resource.name(), ResourceChange.none(resource.name()));
                Resource ahead = states.get(hour).get(resource.name());
                ResourceChange inherited =
                        ahead == null || change.status() != null ? change : withStatusOf(ahead, resource, change);
                if (ahead != null && schedules != null) {
                    inherited = atDayAheadSchedule(resource, inherited, schedules, hour);
                }
                if (!inherited.equals(change)) {
                    changes.add(inherited);
                }
            }
            return interval.withChanges(changes);
        }));
    }

    private int positionOf(Instant time) {
        Map.Entry<Instant, Integer> hour = positions.floorEntry(time);
        if (hour == null || !market.intervals().get(hour.getValue()).end().isAfter(time)) {
            throw new InvalidValueException(
                    "start",
                    "The clearing in commitmentFrom has no interval at this time. Name another, or leave it out and give statuses yourself.");
        }
        return hour.getValue();
    }

    /** A start or a stop gets as much ramp as it had day-ahead, or real time could not follow that commitment. */
    private Resource withDayAheadTransitions(Resource resource) {
        Ramp ramp = resource.ramp();
        if (ramp == null || !states.get(0).containsKey(resource.name())) {
            return resource;
        }
        double minutes =
                market.intervals().stream().mapToDouble(Interval::minutes).max().orElseThrow();
        return resource.with(ramp.withStartStopMinutes(minutes));
    }

    private static ResourceChange withStatusOf(Resource ahead, Resource resource, ResourceChange change) {
        ResourceChange inherited =
                ahead.runs() == resource.runs() ? change : change.withStatus(Resource.Status.of(ahead.runs()));
        if (ahead.runs()
                && ahead.minGenPrice() != null
                && change.applyTo(resource).minGenPrice() == null) {
            return inherited.withMinGenPrice(ahead.minGenPrice());
        }
        // Offline and fixed is how a unit in its minimum down time is kept from selling reserve.
        return !ahead.runs() && !ahead.followsDispatch() && change.fixedSchedule() == null
                ? inherited.withFixedSchedule()
                : inherited;
    }

    /** A fixed schedule is held at its minimum, which becomes the day-ahead schedule unless the interval gives its own. */
    private static ResourceChange atDayAheadSchedule(
            Resource resource, ResourceChange change, ClearedMarket cleared, int hour) {
        Resource state = change.applyTo(resource);
        if (!state.keepsFixedSchedule() || change.minMw() != null) {
            return change;
        }
        int position = Collections.binarySearch(
                cleared.resources(),
                new ClearedMarket.Seller(resource.name(), resource.zone()),
                Comparator.comparing(ClearedMarket.Seller::name));
        double mw = cleared.intervals().get(hour).schedules().mw(position, MarketProduct.ENERGY);
        return change.withLimits(Math.max(state.lowestMw(), Math.min(state.maxMw(), mw)), change.maxMw());
    }

    /** A resource that was unavailable all day is not in the day-ahead clearing, and would be online by default. */
    public Optional<Warning> uncommittedIn(MarketCase given) {
        return Warning.naming(
                MarketWarningCode.NOT_IN_COMMITMENT,
                "resource(s) have no status and are not in the clearing that commitmentFrom names, so they are online",
                given.resources().stream()
                        .filter(resource ->
                                resource.status() == null && !states.get(0).containsKey(resource.name()))
                        .map(Resource::name)
                        .toList());
    }

    /** A day-ahead unit's terms over other intervals, from the state that its day-ahead statuses leave it in as those begin. */
    Optional<UnitTerms> termsOf(String name, List<Period> periods) {
        return Optional.ofNullable(units.get(name)).map(unit -> {
            UnitTerms ahead = unit.terms(states.size());
            BitSet online = new BitSet();
            IntStream.range(0, states.size())
                    .forEach(t -> online.set(
                            t, requireNonNull(states.get(t).get(name)).runs()));
            return ahead.from(
                    periods.get(0).start(),
                    market.intervals().stream().map(Interval::period).toList(),
                    online,
                    periods.stream().map(period -> positionOf(period.start())).toList());
        });
    }
}
