package org.headroom.market.pricing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;

/**
 * Reserve prices, all in $/MWh.
 *
 * @param shadowPrices The fifteen shadow prices, by region and product.
 * @param prices By zone and product: the sum of the shadow prices that a MW there counts toward, scarcity included.
 * @param settlementPrices What suppliers are paid, and what NYISO posts. It differs from prices only on Long Island, which is paid SENY's price.
 * @param priceConstraints By zone and product: the names of the constraints whose shadow prices make up the price.
 */
public record ReservePrices(
        Map<Region, Map<ReserveProduct, Double>> shadowPrices,
        Map<Zone, Map<ReserveProduct, Double>> prices,
        Map<Zone, Map<ReserveProduct, Double>> settlementPrices,
        Map<Zone, Map<ReserveProduct, List<String>>> priceConstraints) {

    /** Services Tariff 15.4.5.1 and 15.4.6.1, and 15.4.4.2 for Long Island. */
    public static ReservePrices cascade(List<ShadowPrice> all) {
        List<ShadowPrice> priced =
                all.stream().filter(shadow -> shadow.price() > 0).toList();
        // Only a scarcity region that holds K alone is LI's; one with more zones is another constraint, and is paid.
        List<ShadowPrice> paid = priced.stream()
                .filter(shadow -> shadow.constraint().region() != Region.LI)
                .toList();
        return new ReservePrices(
                ReserveMatrix.of(
                        Region.ALL,
                        (region, product) -> sum(
                                priced,
                                constraint -> constraint.region() == region && constraint.product() == product)),
                ReserveMatrix.of(
                        Zone.ALL, (zone, product) -> sum(priced, constraint -> constraint.isServedBy(zone, product))),
                ReserveMatrix.of(
                        Zone.ALL, (zone, product) -> sum(paid, constraint -> constraint.isServedBy(zone, product))),
                ReserveMatrix.of(Zone.ALL, (zone, product) -> names(priced, zone, product)));
    }

    public static ReservePrices ofShadowPrices(Map<Region, Map<ReserveProduct, Double>> given) {
        Map<Region, Map<ReserveProduct, Double>> shadowPrices =
                ReserveMatrix.checked("shadowPrices", given, Quantities::requirePrice);
        DemandCurve unknown = new DemandCurve(0, List.of());
        return cascade(Region.ALL.stream()
                .flatMap(region -> ReserveProduct.ALL.stream()
                        .map(product -> new ShadowPrice(
                                new ReserveConstraint(region, region.zones(), product, unknown),
                                ReserveMatrix.get(shadowPrices, region, product))))
                .toList());
    }

    /** Reads each shadow price off its demand curve. A requirement that is not short has none. */
    public static ReservePrices ofShortages(
            List<ReserveConstraint> constraints, Map<Region, Map<ReserveProduct, Double>> given) {
        Map<Region, Map<ReserveProduct, Double>> shortagesMw =
                ReserveMatrix.checked("shortagesMw", given, Quantities::requireMw);
        return cascade(constraints.stream()
                .map(constraint -> {
                    double shortageMw =
                            ReserveMatrix.get(shortagesMw, requireNonNull(constraint.region()), constraint.product());
                    return new ShadowPrice(
                            constraint,
                            shortageMw > 0 && constraint.curve().requirementMw() > 0
                                    ? constraint.curve().stepAt(shortageMw).price()
                                    : 0);
                })
                .toList());
    }

    public double price(Zone zone, ReserveProduct product) {
        return ReserveMatrix.at(prices, zone, product);
    }

    private static double sum(List<ShadowPrice> shadows, Predicate<ReserveConstraint> counted) {
        double sum = 0;
        for (ShadowPrice shadow : shadows) {
            sum += counted.test(shadow.constraint()) ? shadow.price() : 0;
        }
        return Quantities.round(sum);
    }

    private static List<String> names(List<ShadowPrice> shadows, Zone zone, ReserveProduct product) {
        return shadows.stream()
                .map(ShadowPrice::constraint)
                .filter(constraint -> constraint.isServedBy(zone, product))
                .map(ReserveConstraint::name)
                .toList();
    }
}
