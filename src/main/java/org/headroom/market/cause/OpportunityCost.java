package org.headroom.market.cause;

import static org.headroom.market.offer.Supply.TOLERANCE_MW;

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
        } else if (hasSpareHeadroom()) {
            return links.reserve();
        }
        double regulation = lessRegulation();
        // At the floor, energy can fall only if regulation does, so half a MW of each frees one MW.
        double energy = isAtRegulationFloor() ? (lessEnergy() + regulation) / 2 : lessEnergy();
        return links.reserve()
                + Math.min(Math.min(energy, regulation), lessReserve(other -> !other.countsToward(requirement)));
    }

    double ofRegulation() {
        if (isAtLimit(MarketProduct.REGULATION)) {
            return IMPOSSIBLE;
        }
        double headroom = hasSpareHeadroom() ? 0 : lessReserve(any -> true);
        // At the floor, a MW of regulation needs a MW more of energy, and headroom for both.
        return links.regulation()
                + (isAtRegulationFloor() ? moreEnergy() + 2 * headroom : Math.min(headroom, lessEnergy()));
    }

    double ofEnergy() {
        double headroom = hasSpareHeadroom() ? 0 : Math.min(lessRegulation(), lessReserve(any -> true));
        boolean mayRegulateMore = isAtRegulationFloor() && !isAtLimit(MarketProduct.REGULATION);
        // At the floor, a MW of energy also allows a MW of regulation, whose margin is gained.
        return links.energy()
                + (mayRegulateMore ? Math.min(headroom, 2 * headroom - margin(MarketProduct.REGULATION)) : headroom);
    }

    /** How much more its last MW of the product earns than the best other use of that headroom would. For the marginal resource it is zero. */
    double inframarginalRent(MarketProduct product) {
        double bestOther = 0;
        for (MarketProduct other : MarketProduct.ALL) {
            if (other != product
                    && !isAtLimit(other)
                    && !(other == MarketProduct.REGULATION && isAtRegulationFloor())) {
                bestOther = Math.max(bestOther, other == MarketProduct.ENERGY ? -moreEnergy() : margin(other));
            }
        }
        return Math.abs((product == MarketProduct.ENERGY ? lessEnergy() : margin(product)) - bestOther);
    }

    double nextEnergyOffer() {
        return priceAt(aboveMinimumMw() + TOLERANCE_MW);
    }

    /** What a MW of the reserve earns, less what it costs through caps. */
    double netPrice(ReserveProduct product) {
        return prices.price(supply.zone(), product) - duals.capPrice(supply.zone());
    }

    /** What a MW of regulation or reserve earns above its offer and its cost in other intervals. */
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
            case REGULATION -> mw(product) > supply.regulation().mw() - TOLERANCE_MW;
            case SPIN, TEN, THIRTY ->
                mw(product) > supply.reserve(product.reserve()).mw() - TOLERANCE_MW;
        };
    }

    private double lessRegulation() {
        return mw(MarketProduct.REGULATION) > TOLERANCE_MW ? margin(MarketProduct.REGULATION) : IMPOSSIBLE;
    }

    private double lessEnergy() {
        return aboveMinimumMw() > TOLERANCE_MW
                ? duals.lbmp(supply.zone()) - priceAt(aboveMinimumMw() - TOLERANCE_MW) - links.energy()
                : IMPOSSIBLE;
    }

    private double moreEnergy() {
        return nextEnergyOffer() + links.energy() - duals.lbmp(supply.zone());
    }

    private double lessReserve(Predicate<ReserveProduct> droppable) {
        double least = IMPOSSIBLE;
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (droppable.test(product) && mw(MarketProduct.of(product)) > TOLERANCE_MW) {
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

    private boolean hasSpareHeadroom() {
        double usedMw = -supply.minMw();
        for (MarketProduct product : MarketProduct.ALL) {
            usedMw += mw(product);
        }
        return usedMw < supply.headroomMw() - TOLERANCE_MW;
    }

    /** Whether energy is just high enough for the scheduled regulation to move down to the minimum. */
    private boolean isAtRegulationFloor() {
        return aboveMinimumMw() - mw(MarketProduct.REGULATION) < TOLERANCE_MW;
    }

    private double aboveMinimumMw() {
        return mw(MarketProduct.ENERGY) - supply.minMw();
    }

    double mw(MarketProduct product) {
        return schedules.mw(resource, product);
    }
}
