package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.cause.PriceCause;
import org.jspecify.annotations.Nullable;

/**
 * One interval's prices and shortages. Prices are in $/MWh.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param lbmp The price of energy by zone. With interfaces, a zone that has no interface, resource or load is absent.
 * @param lbmpCauses What set each LBMP.
 * @param shadowPrices The fifteen shadow prices, by region and product.
 * @param shortagesMw By region and product, how far reserve falls short of the end of the demand curve, in MW.
 * @param prices By zone and product: the sum of the shadow prices that a MW there counts toward, scarcity included.
 * @param settlementPrices What suppliers are paid, and what NYISO posts. It differs from prices only on Long Island, which is paid SENY's price.
 * @param priceConstraints By zone and product: the names of the constraints whose shadow prices make up the price.
 * @param constraints Each reserve requirement above zero, and what set its shadow price.
 * @param regulation Regulation's prices and shortage.
 * @param interfaces The flow on each interface.
 * @param loadShedMw Load that could not be served, in MW, for each zone that has any.
 * @param surplusMw Minimum output that load could not absorb, in MW.
 * @param storage The level of each resource that has storage. Absent if none has.
 * @param reserveCapPrices By region, what a MW more of its cap on total reserve would save. No price includes this. Absent if no cap binds.
 */
public record IntervalOutcome(
        Instant start,
        double minutes,
        Map<Zone, Double> lbmp,
        Map<Zone, PriceCause> lbmpCauses,
        Map<Region, Map<ReserveProduct, Double>> shadowPrices,
        Map<Region, Map<ReserveProduct, Double>> shortagesMw,
        Map<Zone, Map<ReserveProduct, Double>> prices,
        Map<Zone, Map<ReserveProduct, Double>> settlementPrices,
        Map<Zone, Map<ReserveProduct, List<String>>> priceConstraints,
        List<ConstraintOutcome> constraints,
        RegulationOutcome regulation,
        List<InterfaceFlow> interfaces,
        Map<Zone, Double> loadShedMw,
        double surplusMw,
        @Nullable List<StorageLevel> storage,
        @Nullable Map<Region, Double> reserveCapPrices) {

    /**
     * How one reserve requirement cleared.
     *
     * @param name The requirement's region and product, or SCARCITY and its zones.
     * @param product The lowest product that counts toward it.
     * @param requirementMw The end of its demand curve: target, scarcity and uncertainty together, in MW.
     * @param scheduledMw The reserve that counts toward it, in MW.
     * @param shortageMw How far that falls short, in MW.
     * @param shadowPrice The cost of one more MW of it, in $/MWh.
     * @param cause What set the shadow price. Absent when that is zero.
     */
    public record ConstraintOutcome(
            String name,
            ReserveProduct product,
            double requirementMw,
            double scheduledMw,
            double shortageMw,
            double shadowPrice,
            @Nullable PriceCause cause) {}

    /**
     * How regulation cleared.
     *
     * @param capacityPrice The shadow price less the movement multiplier times the movement price, in $/MW for an hour.
     * @param movementPrice The marginal unit's movement offer, in $/MW moved. Movement is settled in real time only.
     * @param shortageMw How far regulation falls short of its target, in MW.
     * @param shadowPrice The cost of one more MW of the target, in $/MWh.
     * @param cause What set the shadow price. Absent when no regulation is required.
     */
    public record RegulationOutcome(
            double capacityPrice,
            double movementPrice,
            double shortageMw,
            double shadowPrice,
            @Nullable PriceCause cause) {}

    /**
     * How one interface was used.
     *
     * @param name The interface's name.
     * @param flowMw Positive is forward, in MW.
     * @param overloadMw How far the flow is past its limit, in MW.
     * @param congestionPrice The LBMP where a forward flow enters less that where it leaves, in $/MWh.
     */
    public record InterfaceFlow(String name, double flowMw, double overloadMw, double congestionPrice) {}

    /** Absent unless the resource has storage. */
    public @Nullable Double levelMwh(String resource) {
        return storage == null
                ? null
                : storage.stream()
                        .filter(level -> level.resource().equals(resource))
                        .map(StorageLevel::levelMwh)
                        .findFirst()
                        .orElse(null);
    }

    public Instant end() {
        return period().end();
    }

    public Period period() {
        return Period.ofMinutes(start, minutes);
    }

    /** The LBMP, regulation's capacity price or a reserve's price. */
    public double price(Zone zone, MarketProduct product) {
        return price(zone, product, prices);
    }

    public double settlementPrice(Zone zone, MarketProduct product) {
        return price(zone, product, settlementPrices);
    }

    private double price(Zone zone, MarketProduct product, Map<Zone, Map<ReserveProduct, Double>> reservePrices) {
        return switch (product) {
            case ENERGY -> requireNonNull(lbmp.get(zone));
            case REGULATION -> regulation.capacityPrice;
            case SPIN, TEN, THIRTY -> ReserveMatrix.at(reservePrices, zone, product.reserve());
        };
    }
}
