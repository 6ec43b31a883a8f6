package org.headroom.market.realtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.model.ReachableOutput;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.jspecify.annotations.Nullable;

/** The units that real time may start or stop, with their terms and the statuses that they have if it does neither. Intervals are in time order. */
final class QuickStartUnits {

    /** How long before load would be shed a unit may start, so that it can ramp. */
    private static final Duration EARLY_START = Duration.ofMinutes(30);

    /** The baseline is its status in each interval before real time changes any. */
    record Unit(UnitTerms terms, BitSet baseline) {

        private static final double CENT = 0.01;

        /** With an hour in the other status a cent more expensive, so that it changes only for a gain. */
        UnitTerms termsFavouringBaseline() {
            return terms.withDollarsPerHour(
                    IntStream.range(0, terms.dollarsPerHour().size())
                            .mapToObj(t -> terms.dollarsPerHour().get(t) + (baseline.get(t) ? -CENT : CENT))
                            .toList());
        }
    }

    private final List<Period> periods;
    private final List<Map<String, Resource>> states;
    private final List<Map<String, ResourceChange>> ownChanges;
    private final List<Unit> units = new ArrayList<>();

    /** The inherited case is the given one with the day-ahead statuses, if there are any. */
    QuickStartUnits(
            MarketCase given,
            MarketCase inherited,
            @Nullable DayAheadCommitment dayAhead,
            List<CommittableUnit> listed) {
        this.periods = given.intervals().stream().map(Interval::period).toList();
        this.states = inherited.states();
        this.ownChanges =
                given.intervals().stream().map(Interval::changesByName).toList();
        Map<String, Resource> resources = given.resources().stream()
                .collect(Collectors.toMap(Resource::name, it -> it, (a, b) -> a, TreeMap::new));
        Map<String, UnitTerms> listedTerms = new HashMap<>();
        Fields.check("realTimeCommitment/units", listed, unit -> {
            if (!unit.initially(resources.get(unit.name())).startsQuickly()) {
                throw new InvalidValueException(
                        "name",
                        "Real time commits only units with startMinutes of 30 or less. Give the resource that, or remove this unit.");
            }
            listedTerms.put(unit.name(), unit.terms(ownChanges));
        });
        resources.values().stream().filter(QuickStartUnits::mayBeCommitted).forEach(resource -> {
            BitSet baseline = baselineOf(resource.name());
            Optional.ofNullable(listedTerms.get(resource.name()))
                    .or(() -> Optional.ofNullable(dayAhead).flatMap(it -> it.termsOf(resource.name(), periods)))
                    .or(() -> assumedTerms(resource, baseline))
                    .ifPresent(terms -> units.add(new Unit(prepared(terms, resource, baseline), baseline)));
        });
    }

    /** In the order of their names. */
    List<Unit> all() {
        return units;
    }

    /** Keeps each unit's baseline, except that one which is free to may start around those periods. Units that cannot are left out. */
    List<Unit> startableAround(List<Period> shedding) {
        List<Unit> startable = new ArrayList<>();
        for (Unit unit : units) {
            Map<Integer, Boolean> forced = new HashMap<>(unit.terms.forced());
            for (int t = 0; t < periods.size(); t++) {
                Instant start = periods.get(t).start();
                boolean near = shedding.stream()
                        .anyMatch(shed -> !start.isBefore(shed.start().minus(EARLY_START))
                                && start.isBefore(shed.end().plus(unit.terms.minUp())));
                if (unit.baseline.get(t)
                        || !near
                        || !state(t, unit.terms.name()).followsDispatch()) {
                    forced.put(t, unit.baseline.get(t));
                }
            }
            if (forced.size() < periods.size()) {
                startable.add(new Unit(unit.terms.withForced(forced), unit.baseline));
            }
        }
        return startable;
    }

    private static boolean mayBeCommitted(Resource resource) {
        return resource.startsQuickly()
                && resource.followsDispatch()
                && requireNonNullElse(resource.type(), ResourceType.GENERATOR) == ResourceType.GENERATOR;
    }

    private Resource state(int t, String name) {
        return requireNonNull(states.get(t).get(name));
    }

    private BitSet baselineOf(String name) {
        BitSet online = new BitSet();
        IntStream.range(0, periods.size())
                .forEach(t -> online.set(t, state(t, name).runs()));
        return online;
    }

    /** None for a resource that puts no price on its output, as it would run for nothing. */
    private Optional<UnitTerms> assumedTerms(Resource resource, BitSet baseline) {
        List<Double> dollarsPerHour = new ArrayList<>();
        for (int t = 0; t < periods.size(); t++) {
            Resource state = state(t, resource.name());
            Double price = state.priceOfMinimum();
            if (price == null && state.maxMw() > 0) {
                return Optional.empty();
            }
            dollarsPerHour.add(requireNonNullElse(price, 0.0) * state.lowestMw());
        }
        return Optional.of(new CommittableUnit(
                        resource.name(),
                        Resource.Status.of(baseline.get(0)),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)
                .terms(periods.size())
                .withDollarsPerHour(dollarsPerHour));
    }

    /** It keeps its baseline where its own changes give a status or a fixed schedule, and until it could have started. */
    private UnitTerms prepared(UnitTerms terms, Resource resource, BitSet baseline) {
        ReachableOutput reach = ReachableOutput.initial(resource);
        UnitTerms known = reach.unknown() || (resource.lowestMw() == 0 && reach.highestMw() == 0)
                ? terms
                : terms.initially(reach.runs());
        Instant soonest = Period.ofMinutes(periods.get(0).start(), requireNonNull(resource.startMinutes()))
                .end();
        Map<Integer, Boolean> forced = new HashMap<>(terms.forced());
        for (int t = 0; t < periods.size(); t++) {
            ResourceChange own = ownChanges.get(t).getOrDefault(resource.name(), ResourceChange.none(resource.name()));
            boolean tooSoon = !known.initiallyOnline()
                    && !baseline.get(t)
                    && periods.get(t).start().isBefore(soonest);
            if (own.status() != null || !own.applyTo(resource).followsDispatch() || tooSoon) {
                forced.put(t, baseline.get(t));
            }
        }
        return known.withForced(forced);
    }
}
