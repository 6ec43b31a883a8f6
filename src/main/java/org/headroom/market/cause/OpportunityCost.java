package org.headroom.market.cause;

import static org.headroom.market.offer.Supply.NOTHING_MW;

import java.util.function.Predicate;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.Duals;
import org.headroom.market.model.LinkCosts;
import org.headroom.market.model.Schedules;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Supply;
import org.headroom.market.offer.Supply.Block;
import org.headroom.market.pricing.ReservePrices;

/**
 * What one resource would give up, at the cleared prices, to supply a little more of something. Infinite where it cannot.
 * It is worked out from the schedule and the prices, so it does not depend on which basis the solver ended in.
 */
final class OpportunityCost {

    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private final Supply supply;
    private final Schedules schedules;
    private final int resource;
    private final Duals duals;
    private final LinkCosts links;
    private final ReservePrices prices;

    OpportunityCost(SolvedInterval interval, int resource, ReservePrices prices) {
        this.supply = interval.problem().supplies().get(resource);
        this.schedules = interval.dispatch().schedules();
        this.resource = resource;
        this.duals = interval.duals();
        this.links = duals.linkCostsOf(resource);
        this.prices = prices;
    }

    /** Swapping one reserve for another that serves the same requirement would add nothing to it. */
    double ofReserve(ReserveProduct product, ReserveProduct requirement) {
        if (isAtLimit(MarketProduct.of(product))) {
            return IMPOSSIBLE;
        } else if (hasSpareRoom()) {
            return links.reserve();
        }
        double regulation = lessRegulation();
        // On its floor, energy can fall only with regulation, and half a MW of each frees one.
        double energy = isOnFloor() ? (lessEnergy() + regulation) / 2 : lessEnergy();
        return links.reserve()
                + Math.min(Math.min(energy, regulation), lessReserve(other -> !other.countsToward(requirement)));
    }

    double ofRegulation() {
        if (isAtLimit(MarketProduct.REGULATION)) {
            return IMPOSSIBLE;
        }
        double room = hasSpareRoom() ? 0 : lessReserve(any -> true);
        // On its floor, a MW of regulation needs a MW of energy beneath it, and room for both.
        return links.regulation() + (isOnFloor() ? moreEnergy() + 2 * room : Math.min(room, lessEnergy()));
    }

    double ofEnergy() {
        double room = hasSpareRoom() ? 0 : Math.min(lessRegulation(), lessReserve(any -> true));
        boolean mayRegulateMore = isOnFloor() && !isAtLimit(MarketProduct.REGULATION);
        // On its floor, a MW of energy also lets it sell a MW of regulation, which is an opportunity gained.
        return links.energy() + (mayRegulateMore ? Math.min(room, 2 * room - margin(MarketProduct.REGULATION)) : room);
    }

    /** How much more its last MW of the product earns than the best other use of that room would. For the marginal resource it is nothing. */
    double rentOnLastMw(MarketProduct product) {
        double bestOther = 0;
        for (MarketProduct other : MarketProduct.ALL) {
            if (other != product && !isAtLimit(other) && !(other == MarketProduct.REGULATION && isOnFloor())) {
                bestOther = Math.max(bestOther, other == MarketProduct.ENERGY ? -moreEnergy() : margin(other));
            }
        }
        return Math.abs((product == MarketProduct.ENERGY ? lessEnergy() : margin(product)) - bestOther);
    }

    double nextEnergyOffer() {
        return priceAt(aboveMinimumMw() + NOTHING_MW);
    }

    /** What a MW of the reserve earns, less what it costs through caps. */
    double netPrice(ReserveProduct product) {
        return prices.price(supply.zone(), product) - duals.capPrice(supply.zone());
    }

    /** On a MW of regulation or reserve. */
    private double margin(MarketProduct service) {
        return service == MarketProduct.REGULATION
                ? duals.regulation() - supply.regulation().price() - links.regulation()
                : netPrice(service.reserve())
                        - supply.reserve(service.reserve()).price()
                        - links.reserve();
    }

    private boolean isAtLimit(MarketProduct product) {
        return switch (product) {
            case ENERGY -> nextEnergyOffer() == IMPOSSIBLE;
            case REGULATION -> mw(product) > supply.regulation().mw() - NOTHING_MW;
            case SPIN, TEN, THIRTY ->
                mw(product) > supply.reserve(product.reserve()).mw() - NOTHING_MW;
        };
    }

    private double lessRegulation() {
        return mw(MarketProduct.REGULATION) > NOTHING_MW ? margin(MarketProduct.REGULATION) : IMPOSSIBLE;
    }

    private double lessEnergy() {
        return aboveMinimumMw() > NOTHING_MW
                ? duals.lbmp(supply.zone()) - priceAt(aboveMinimumMw() - NOTHING_MW) - links.energy()
                : IMPOSSIBLE;
    }

    private double moreEnergy() {
        return nextEnergyOffer() + links.energy() - duals.lbmp(supply.zone());
    }

    private double lessReserve(Predicate<ReserveProduct> droppable) {
        double least = IMPOSSIBLE;
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (droppable.test(product) && mw(MarketProduct.of(product)) > NOTHING_MW) {
                least = Math.min(least, margin(MarketProduct.of(product)));
            }
        }
        return least;
    }

    private double priceAt(double aboveMinimumMw) {
        double endMw = 0;
        for (Block block : supply.energy()) {
            endMw += block.mw();
            if (aboveMinimumMw < endMw) {
                return block.price();
            }
        }
        return IMPOSSIBLE;
    }

    private boolean hasSpareRoom() {
        double usedMw = -supply.minMw();
        for (MarketProduct product : MarketProduct.ALL) {
            usedMw += mw(product);
        }
        return usedMw < supply.roomMw() - NOTHING_MW;
    }

    private boolean isOnFloor() {
        return aboveMinimumMw() - mw(MarketProduct.REGULATION) < NOTHING_MW;
    }

    private double aboveMinimumMw() {
        return mw(MarketProduct.ENERGY) - supply.minMw();
    }

    double mw(MarketProduct product) {
        return schedules.mw(resource, product);
    }
}
