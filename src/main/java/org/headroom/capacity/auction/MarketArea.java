package org.headroom.capacity.auction;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * An area of the capacity market, over a capability year.
 *
 * @param name Unique among the areas. A locality's is the one that its LCR goes by.
 * @param parent The name of the area directly around it. The state has none.
 * @param partName What to call the area less its children, such as GHI or ROS. By default its name, after "Rest of" if it has children.
 * @param peakLoadMw The area's forecast peak load, in MW.
 * @param zeroCrossing The supply at which its price reaches zero, as a share of its requirement.
 * @param levelOfExcessMw The area's level of excess in installed MW, its children's included, for that supply case.
 * @param summer The six months from May.
 * @param winter The six months from November.
 */
public record MarketArea(
        String name,
        @Nullable String parent,
        @Nullable String partName,
        double peakLoadMw,
        double zeroCrossing,
        @Nullable Double levelOfExcessMw,
        Season summer,
        Season winter)
        implements AreaTree.Area {

    /**
     * An area in one capability period.
     *
     * @param referencePrice The price at the requirement, in $/kW-month of unforced capacity.
     * @param maxPrice The curve's cap, in $/kW-month of unforced capacity.
     * @param deratingFactor The share by which unforced capacity is under installed.
     * @param supplyMw The unforced capacity offered today, its children's included, for the supply case as found.
     * @param historicExcess How far supply has been above the requirement, as a share of it, for that supply case.
     * @param capacityRatio At the level of excess, this period's capacity over summer's. By default 1.
     * @param zeroCrossing The supply at which this period's price reaches zero, as a share of the requirement. By default the area's.
     */
    public record Season(
            double referencePrice,
            double maxPrice,
            double deratingFactor,
            @Nullable Double supplyMw,
            @Nullable Double historicExcess,
            @Nullable Double capacityRatio,
            @Nullable Double zeroCrossing) {
        public Season {
            AuctionArea.requirePrices(referencePrice, maxPrice);
            AuctionArea.requireZeroCrossing(zeroCrossing);
            Quantities.requireBetween("deratingFactor", deratingFactor, 0, 0.9, "Give a fraction: 9% is 0.09.");
            Quantities.requireMw("supplyMw", supplyMw);
            Quantities.requireBetween("historicExcess", historicExcess, -0.5, 1, "Give a fraction: 7.8% is 0.078.");
            Quantities.requireBetween("capacityRatio", capacityRatio, 0.5, 2, "Give a ratio, such as 1.05.");
        }
    }

    public MarketArea {
        if (partName != null) {
            Names.requireName("partName", partName);
        }
        Quantities.requireBetween("peakLoadMw", peakLoadMw, 1, Quantities.MAX_MW, "Give it in MW.");
        AuctionArea.requireZeroCrossing(zeroCrossing);
        Quantities.requireMw("levelOfExcessMw", levelOfExcessMw);
    }
}
