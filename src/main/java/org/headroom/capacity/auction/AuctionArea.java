package org.headroom.capacity.auction;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * One area's demand curve and supply. Quantities are unforced MW, and prices are in $/kW-month.
 *
 * @param name Unique among the areas.
 * @param parent The name of the area directly round it.
 * @param requirementMw Its minimum requirement, in MW.
 * @param referencePrice The price at the requirement.
 * @param maxPrice The curve's cap.
 * @param zeroCrossing The supply at which the price reaches zero, as a share of the requirement, such as 1.12.
 * @param supplyMw All that is offered in it, its children's included, in MW.
 */
public record AuctionArea(
        String name,
        @Nullable String parent,
        double requirementMw,
        double referencePrice,
        double maxPrice,
        double zeroCrossing,
        double supplyMw)
        implements AreaTree.Area {
    public AuctionArea {
        Quantities.requireBetween("requirementMw", requirementMw, 0.001, Quantities.MAX_MW, "Give it in MW.");
        requirePrices(referencePrice, maxPrice);
        requireZeroCrossing(zeroCrossing);
        Quantities.requireMw("supplyMw", supplyMw);
    }

    public static void requirePrice(String field, @Nullable Double price) {
        Quantities.requireBetween(field, price, 0, 1_000, "Give it in $/kW-month.");
    }

    static void requirePrices(double referencePrice, double maxPrice) {
        requirePrice("referencePrice", referencePrice);
        Quantities.requireBetween(
                "maxPrice", maxPrice, referencePrice, 1_000, "Give it in $/kW-month, and not under referencePrice.");
    }

    static void requireZeroCrossing(double zeroCrossing) {
        Quantities.requireBetween(
                "zeroCrossing", zeroCrossing, 1.001, 3, "Give a share of the requirement: 112% is 1.12.");
    }

    double curvePrice() {
        return Math.max(
                0, Math.min(maxPrice, referencePrice * (zeroCrossing - supplyMw / requirementMw) / (zeroCrossing - 1)));
    }
}
