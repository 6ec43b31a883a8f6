package org.headroom.market.clearing;

import java.util.function.Predicate;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.offer.Supply;
import org.headroom.market.offer.Supply.Block;
import org.headroom.market.pricing.ReservePrices;

/**
 * What one resource would give up, at the cleared prices, to supply a little more of something. Infinite where it cannot.
 * It is worked out from the schedule and the prices, so it does not depend on which basis the solver ended in.
 */
final class OpportunityCost {
    /** Schedules are rounded to a millionth, and a few of those can add up. */
    private static final double NOTHING_MW = 5e-6;

    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private final Supply supply;
    private final Schedules schedules;
    private final int resource;
    private final DispatchModel.Duals duals;
    private final ReservePrices prices;

    OpportunityCost(Supply supply, Schedules schedules, int resource, DispatchModel.Duals duals, ReservePrices prices) {
        this.supply = supply;
        this.schedules = schedules;
        this.resource = resource;
        this.duals = duals;
        this.prices = prices;
    }

    /** Swapping one reserve for another that serves the same requirement would add nothing to it. */
    double ofReserve(ReserveProduct product, ReserveProduct requirement) {
        if (mw(MarketProduct.of(product)) > supply.reserve(product).mw() - NOTHING_MW) {
            return IMPOSSIBLE;
        } else if (hasSpareRoom()) {
            return 0;
        }
        double regulation = lessRegulation();
        // On its floor, energy can fall only with regulation, and half a MW of each frees one.
        double energy = isOnFloor() ? (lessEnergy() + regulation) / 2 : lessEnergy();
        return Math.min(Math.min(energy, regulation), lessReserve(other -> !other.countsToward(requirement)));
    }

    double ofRegulation() {
        if (mw(MarketProduct.REGULATION) > supply.regulation().mw() - NOTHING_MW) {
            return IMPOSSIBLE;
        }
        double room = hasSpareRoom() ? 0 : lessReserve(any -> true);
        // On its floor, a MW of regulation needs a MW of energy beneath it, and room for both.
        return isOnFloor() ? moreEnergy() + 2 * room : Math.min(room, lessEnergy());
    }

    double ofEnergy() {
        double room = hasSpareRoom() ? 0 : Math.min(lessRegulation(), lessReserve(any -> true));
        boolean mayRegulateMore = isOnFloor()
                && mw(MarketProduct.REGULATION) < supply.regulation().mw() - NOTHING_MW;
        // On its floor, a MW of energy also lets it sell a MW of regulation, which is an opportunity gained.
        return rampCost() + (mayRegulateMore ? Math.min(room, 2 * room - regulationMargin()) : room);
    }

    double nextEnergyOffer() {
        return priceAt(aboveMinimumMw() + NOTHING_MW);
    }

    private double lessRegulation() {
        return mw(MarketProduct.REGULATION) > NOTHING_MW ? regulationMargin() : IMPOSSIBLE;
    }

    private double regulationMargin() {
        return duals.regulation() - supply.regulation().price();
    }

    private double lessEnergy() {
        return aboveMinimumMw() > NOTHING_MW
                ? duals.lbmp(supply.zone()) - priceAt(aboveMinimumMw() - NOTHING_MW) - rampCost()
                : IMPOSSIBLE;
    }

    private double moreEnergy() {
        return nextEnergyOffer() + rampCost() - duals.lbmp(supply.zone());
    }

    private double rampCost() {
        return duals.rampCosts().getOrDefault(resource, 0.0);
    }

    private double lessReserve(Predicate<ReserveProduct> droppable) {
        double least = IMPOSSIBLE;
        for (ReserveProduct product : ReserveProduct.ALL) {
            if (droppable.test(product) && mw(MarketProduct.of(product)) > NOTHING_MW) {
                least = Math.min(
                        least,
                        prices.price(supply.zone(), product)
                                - supply.reserve(product).price());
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

    private double mw(MarketProduct product) {
        return schedules.mw(resource, product);
    }
}
