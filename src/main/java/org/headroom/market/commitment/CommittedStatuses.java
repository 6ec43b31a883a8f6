package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;

/** Writes a commitment into a case, which then clears like any other. */
public final class CommittedStatuses {

    private CommittedStatuses() {}

    /**
     * The case's intervals are in time order. A unit in its minimum down time is marked as fixed, which bars it from reserve. One that
     * starts quickly gets the price of its minimum output, for fast-start pricing.
     */
    public static MarketCase writtenInto(MarketCase market, List<UnitTerms> units, List<BitSet> online) {
        List<Period> periods = market.intervals().stream().map(Interval::period).toList();
        List<Map<String, Resource>> states = market.states();
        List<Map<String, ResourceChange>> given =
                market.intervals().stream().map(Interval::changesByName).toList();
        List<List<ResourceChange>> changes = Stream.<List<ResourceChange>>generate(ArrayList::new)
                .limit(periods.size())
                .toList();
        for (int i = 0; i < units.size(); i++) {
            UnitTerms unit = units.get(i);
            List<Instant> since = unit.statusSince(periods, online.get(i));
            List<OptionalDouble> startCosts = unit.startCosts(periods, online.get(i));
            double startDollars = 0;
            for (int t = 0; t < periods.size(); t++) {
                boolean runs = online.get(i).get(t);
                boolean isHeld = periods.get(t).start().isBefore(since.get(t).plus(unit.minimumTime(runs)));
                Resource state = requireNonNull(states.get(t).get(unit.name()));
                ResourceChange change = given.get(t)
                        .getOrDefault(unit.name(), ResourceChange.none(unit.name()))
                        .withStatus(Resource.Status.of(runs));
                startDollars = startCosts.get(t).orElse(isHeld ? startDollars : 0);
                if (!runs && isHeld) {
                    change = change.withFixedSchedule();
                } else if (runs && state.startsQuickly() && state.lowestMw() > 0 && state.minGenPrice() == null) {
                    change = change.withMinGenPrice(
                            minGenPrice(unit, t, startDollars, periods.get(t), state.lowestMw()));
                }
                changes.get(t).add(change);
            }
        }
        return market.withIntervals(IntStream.range(0, periods.size())
                .mapToObj(t -> market.intervals().get(t).withChanges(changes.get(t)))
                .toList());
    }

    /** A start's cost is spread over the minimum up time. */
    private static double minGenPrice(UnitTerms unit, int t, double startDollars, Period period, double minimumMw) {
        double hours = Math.max(unit.minUp().toMillis(), period.length().toMillis()) / 3_600_000.0;
        double price = (unit.dollarsPerHour().get(t) + startDollars / hours) / minimumMw;
        return Quantities.round(Math.max(EnergyBlock.LOWEST_PRICE, Math.min(Quantities.MAX_PRICE, price)));
    }
}
