package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headroom.grid.Dollars;
import org.headroom.grid.Period;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;

/**
 * One unit's outcome: when it runs, what it offered that for, and what the day-ahead prices pay it.
 *
 * @param name The resource's name.
 * @param online Whether the unit runs, for each interval.
 * @param starts How many times it starts.
 * @param startupDollars What those starts cost.
 * @param minGenDollars What the unit's hours at minimum cost.
 * @param offeredDollars The unit's costs of starting and of minimum generation, plus its offers for the energy, reserve and regulation capacity scheduled.
 * @param revenueDollars The unit's day-ahead payments, as a settlement gives them.
 * @param unrecoveredDollars How far revenue over all the intervals falls short of the offered cost, or zero.
 */
public record UnitOutcome(
        String name,
        List<Boolean> online,
        int starts,
        BigDecimal startupDollars,
        BigDecimal minGenDollars,
        BigDecimal offeredDollars,
        BigDecimal revenueDollars,
        BigDecimal unrecoveredDollars) {

    static List<UnitOutcome> of(CommitmentCase day, List<BitSet> online, MarketCase market, ClearedMarket cleared) {
        List<Map<String, Resource>> states = market.states();
        List<Period> periods = day.problem().periods();
        List<String> order =
                cleared.resources().stream().map(ClearedMarket.Seller::name).toList();
        List<UnitTerms> units = day.problem().terms();
        List<UnitOutcome> outcomes = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            UnitTerms unit = units.get(i);
            int position = Collections.binarySearch(order, unit.name());
            double offers = 0;
            double minGen = 0;
            BigDecimal revenue = Dollars.ZERO;
            for (int t = 0; t < periods.size(); t++) {
                Resource resource = requireNonNull(states.get(t).get(unit.name()));
                Supply supply = Supply.of(resource, market.market(), day.rules());
                ClearedInterval interval = cleared.intervals().get(t);
                double hours = interval.outcome().minutes() / 60;
                minGen += resource.runs() ? hours * unit.dollarsPerHour().get(t) : 0;
                for (MarketProduct product : MarketProduct.ALL) {
                    double mw = interval.schedules().mw(position, product);
                    offers += hours * offeredCost(resource, supply, product, mw);
                    revenue = revenue.add(Dollars.over(
                            periods.get(t).length(), mw, interval.outcome().settlementPrice(resource.zone(), product)));
                }
            }
            double[] starts = unit.startCosts(periods, online.get(i)).stream()
                    .flatMapToDouble(OptionalDouble::stream)
                    .toArray();
            BigDecimal startup = Dollars.of(DoubleStream.of(starts).sum());
            BigDecimal offered = startup.add(Dollars.of(minGen)).add(Dollars.of(offers));
            outcomes.add(new UnitOutcome(
                    unit.name(),
                    IntStream.range(0, periods.size())
                            .mapToObj(online.get(i)::get)
                            .toList(),
                    starts.length,
                    startup,
                    Dollars.of(minGen),
                    offered,
                    revenue,
                    offered.subtract(revenue).max(Dollars.ZERO)));
        }
        return outcomes;
    }

    /** Movement is neither scheduled nor paid day-ahead, so regulation counts at its capacity offer. */
    private static double offeredCost(Resource resource, Supply supply, MarketProduct product, double mw) {
        return switch (product) {
            case ENERGY -> supply.energyCost(mw);
            case REGULATION ->
                resource.regulationOffer() == null
                        ? 0
                        : mw * resource.regulationOffer().capacityPrice();
            case SPIN, TEN, THIRTY -> mw * supply.reserve(product.reserve()).price();
        };
    }
}
