package org.headroom.capacity.auction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * One area's demand curve and supply. Quantities are unforced MW, and prices are in $/kW-month.
 *
 * @param name Unique among the areas.
 * @param parent The name of the area directly around it.
 * @param requirementMw The area's minimum requirement, in MW.
 * @param referencePrice The price at the requirement. Required unless the area has a curve for the auction's season.
 * @param maxPrice The curve's cap. Required with referencePrice.
 * @param zeroCrossing The supply at which the price reaches zero, as a share of the requirement, such as 1.12.
 * @param supplyMw All that is offered in it, its children's included, in MW.
 * @param summer The curve from May to October, in place of referencePrice and maxPrice.
 * @param winter The curve from November to April, in place of referencePrice and maxPrice.
 */
public record AuctionArea(
        String name,
        @Nullable String parent,
        double requirementMw,
        @Nullable Double referencePrice,
        @Nullable Double maxPrice,
        double zeroCrossing,
        double supplyMw,
        @Nullable SeasonalCurve summer,
        @Nullable SeasonalCurve winter)
        implements AreaTree.Area {
    /**
     * An area's demand curve in one capability period.
     *
     * @param referencePrice The price at the requirement, in $/kW-month.
     * @param maxPrice The curve's cap, in $/kW-month.
     * @param zeroCrossing The supply at which the price reaches zero, as a share of the requirement. By default the area's.
     */
    public record SeasonalCurve(
            double referencePrice,
            double maxPrice,
            @Nullable Double zeroCrossing) {
        public SeasonalCurve {
            requirePrices(referencePrice, maxPrice);
            requireZeroCrossing(zeroCrossing);
        }
    }

    public AuctionArea {
        Quantities.requireBetween("requirementMw", requirementMw, 0.001, Quantities.MAX_MW, "Give it in MW.");
        if (referencePrice != null && maxPrice != null) {
            requirePrices(referencePrice, maxPrice);
        } else if (referencePrice != null || maxPrice != null || (summer == null && winter == null)) {
            String missing = referencePrice == null ? "referencePrice" : "maxPrice";
            throw new InvalidValueException(
                    missing, missing + " is required. Give referencePrice and maxPrice, or summer and winter curves.");
        }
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

    static void requireZeroCrossing(@Nullable Double zeroCrossing) {
        Quantities.requireBetween(
                "zeroCrossing", zeroCrossing, 1.001, 3, "Give a share of the requirement: 112% is 1.12.");
    }

    /** With that period's curve as its only one. */
    AuctionArea in(@Nullable CapabilityPeriod period) {
        if (period == null && (summer != null || winter != null)) {
            throw new InvalidValueException(
                    "", "This area has a seasonal curve, so the auction needs a season or a month. Give one.");
        }
        SeasonalCurve curve = period == CapabilityPeriod.SUMMER ? summer : winter;
        if (curve != null) {
            return new AuctionArea(
                    name,
                    parent,
                    requirementMw,
                    curve.referencePrice,
                    curve.maxPrice,
                    requireNonNullElse(curve.zeroCrossing, zeroCrossing),
                    supplyMw,
                    null,
                    null);
        } else if (referencePrice == null) {
            throw new InvalidValueException(
                    period == CapabilityPeriod.SUMMER ? "summer" : "winter",
                    "The auction is in this season. Give its curve, or referencePrice and maxPrice.");
        }
        return this;
    }

    /** Only of an area that has been put {@link #in} a period. */
    double curvePrice() {
        double onLine = requireNonNull(referencePrice) * (zeroCrossing - supplyMw / requirementMw) / (zeroCrossing - 1);
        return Math.max(0, Math.min(requireNonNull(maxPrice), onLine));
    }
}
