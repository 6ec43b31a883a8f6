package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Dollars;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.Supply;

/**
 * One unit's day: when it runs, what it offered that for, and what the day-ahead prices pay it.
 *
 * @param name The resource's name.
 * @param online Whether it runs, for each interval.
 * @param starts How many times it starts.
 * @param startupDollars What those starts cost.
 * @param minGenDollars What its hours at minimum cost.
 * @param offeredDollars Those two, plus its offers for the energy, reserve and regulation capacity scheduled.
 * @param revenueDollars Its day-ahead payments, as a settlement gives them.
 * @param unrecoveredDollars How far revenue over the whole day falls short of the offered cost, or zero.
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

    static List<UnitOutcome> of(
            CommitmentCase day, List<List<Boolean>> online, MarketCase market, ClearedMarket cleared) {
        Map<String, Resource> resources =
                market.resources().stream().collect(Collectors.toMap(Resource::name, resource -> resource));
        List<String> order =
                cleared.resources().stream().map(ClearedMarket.Seller::name).toList();
        List<UnitOutcome> outcomes = new ArrayList<>();
        for (int i = 0; i < online.size(); i++) {
            CommittableUnit unit = day.days().get(i).unit();
            int position = order.indexOf(unit.name());
            double offers = 0;
            BigDecimal revenue = Dollars.ZERO;
            for (int hour = 0; hour < market.intervals().size(); hour++) {
                Resource resource = market.intervals()
                        .get(hour)
                        .changeTo(unit.name())
                        .applyTo(requireNonNull(resources.get(unit.name())));
                Supply supply = Supply.of(resource, market.market(), day.rules());
                ClearedInterval interval = cleared.intervals().get(hour);
                for (MarketProduct product : MarketProduct.ALL) {
                    double mw = interval.schedules().mw(position, product);
                    offers += offeredCost(resource, supply, product, mw);
                    revenue = revenue.add(
                            Dollars.forAnHour(mw, interval.outcome().settlementPrice(resource.zone(), product)));
                }
            }
            outcomes.add(of(unit, online.get(i), Dollars.of(offers), revenue));
        }
        return outcomes;
    }

    private static UnitOutcome of(CommittableUnit unit, List<Boolean> online, BigDecimal offers, BigDecimal revenue) {
        int[] running = IntStream.range(0, online.size()).filter(online::get).toArray();
        int[] starts = IntStream.of(running)
                .filter(hour -> !(hour == 0 ? unit.startsOnline() : online.get(hour - 1)))
                .toArray();
        BigDecimal startup =
                Dollars.of(IntStream.of(starts).mapToDouble(unit::costToStart).sum());
        BigDecimal minGen =
                Dollars.of(IntStream.of(running).mapToDouble(unit::costToRun).sum());
        BigDecimal offered = startup.add(minGen).add(offers);
        return new UnitOutcome(
                unit.name(),
                online,
                starts.length,
                startup,
                minGen,
                offered,
                revenue,
                offered.subtract(revenue).max(Dollars.ZERO));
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
