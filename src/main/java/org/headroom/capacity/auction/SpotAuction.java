package org.headroom.capacity.auction;

import java.util.List;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.Fields;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One month's spot auction, in which all supply clears.
 *
 * @param costMillions The month's total cost, in millions of dollars.
 * @param areas How each area cleared, in the order given.
 * @param warnings Warnings about the areas.
 * @param season The capability period whose curves were used. Absent if none was given.
 */
public record SpotAuction(
        double costMillions,
        List<AreaPrice> areas,
        List<Warning> warnings,
        @Nullable CapabilityPeriod season) {
    /**
     * How one area cleared.
     *
     * @param name The area's name.
     * @param price The area's price, in $/kW-month. It is never under its parent's.
     * @param curvePrice The price on the area's own demand curve, in $/kW-month.
     * @param paidForMw The area's supply less its children's, in MW.
     * @param costMillions paidForMw at that price, in millions of dollars.
     */
    public record AreaPrice(String name, double price, double curvePrice, double paidForMw, double costMillions) {}

    public static SpotAuction clear(List<AuctionArea> given, @Nullable CapabilityPeriod season) {
        List<AuctionArea> areas = Fields.map("areas", given, area -> area.in(season));
        AreaTree<AuctionArea> tree = new AreaTree<>(areas);
        tree.requireHoldsChildren("supplyMw", AuctionArea::supplyMw);
        List<AreaPrice> prices = areas.stream()
                .map(area -> {
                    double price = price(tree, area);
                    double paidForMw = tree.own(area, AuctionArea::supplyMw);
                    return new AreaPrice(
                            area.name(),
                            Quantities.round(price),
                            Quantities.round(area.curvePrice()),
                            Quantities.round(paidForMw),
                            Quantities.round(price * paidForMw / 1_000));
                })
                .toList();
        return new SpotAuction(
                Quantities.round(
                        prices.stream().mapToDouble(AreaPrice::costMillions).sum()),
                prices,
                tree.outermost().size() == 1
                        ? List.of()
                        : List.of(new Warning(
                                CapacityWarningCode.SEVERAL_MARKETS,
                                "More than one area has no parent, so each was cleared as a market of its own.")),
                season);
    }

    static double price(AreaTree<AuctionArea> tree, AuctionArea area) {
        return tree.outward(area).stream()
                .mapToDouble(AuctionArea::curvePrice)
                .max()
                .orElseThrow();
    }
}
