package org.headroom.market.offer;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * An offer of regulation, which needs as much capacity below the energy schedule as above it.
 *
 * @param mw The most on offer, in MW.
 * @param capacityPrice In $/MW for an hour.
 * @param movementPrice In $/MW moved.
 */
public record RegulationOffer(double mw, double capacityPrice, double movementPrice) {
    public RegulationOffer {
        Quantities.requireMw("mw", mw);
        Quantities.requirePrice("capacityPrice", capacityPrice);
        requireMovementPrice("movementPrice", movementPrice);
    }

    static void requireMovementPrice(String field, @Nullable Double price) {
        Quantities.requireBetween(field, price, 0, 1000, "Give it in $/MW moved.");
    }
}
