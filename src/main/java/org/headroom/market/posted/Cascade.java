package org.headroom.market.posted;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/**
 * The shadow prices behind one interval's posted prices. A zone's price is the sum of those that its MW counts toward,
 * so they come out by subtraction, from the state inward. Long Island is posted at SENY's price, which hides its own.
 *
 * @param shadowPrices for each region whose prices were posted, along with those of every region around it
 * @param breach the first posted price that they do not rebuild, in words
 */
public record Cascade(
        Map<Region, Map<ReserveProduct, Double>> shadowPrices,
        @Nullable String breach) {
    /** Prices are posted in cents. */
    private static final double ROUNDING = 0.01 + 1e-9;

    private static final List<Region> INWARD = List.of(Region.NYCA, Region.EAST, Region.SENY, Region.NYC);

    public static Cascade of(PostedPrices posted) {
        Map<Region, Map<ReserveProduct, Double>> shadowPrices = new EnumMap<>(Region.class);
        List<String> breaches = new ArrayList<>();

        double[] rebuilt = new double[ReserveProduct.ALL.size()];
        boolean outerKnown = true;
        for (Region region : INWARD) {
            List<Zone> zones = posted.zones().stream()
                    .filter(zone -> postedAs(zone) == region)
                    .toList();
            outerKnown &= !zones.isEmpty();
            if (!zones.isEmpty()) {
                Map<ReserveProduct, Double> own = subtract(posted, zones.get(0), rebuilt);
                if (outerKnown) {
                    shadowPrices.put(region, own);
                }
                zones.forEach(zone -> compare(zone, posted, rebuilt, breaches));
            }
        }
        DoubleSummaryStatistics regulation = posted.zones().stream()
                .mapToDouble(zone -> posted.price(zone, MarketProduct.REGULATION))
                .summaryStatistics();
        if (regulation.getMax() - regulation.getMin() > ROUNDING) {
            breaches.add("Regulation has one price for the state, but is posted from $%s to $%s."
                    .formatted(Quantities.plain(regulation.getMin()), Quantities.plain(regulation.getMax())));
        }
        return new Cascade(shadowPrices, breaches.isEmpty() ? null : breaches.get(0));
    }

    /** The innermost region whose shadow prices are in the zone's posted price. */
    private static Region postedAs(Zone zone) {
        return INWARD.stream()
                .filter(region -> region.zones().contains(zone))
                .reduce((outer, inner) -> inner)
                .orElseThrow();
    }

    /** What the zone's prices hold beyond those rebuilt so far, which it then joins. No shadow price is negative. */
    private static Map<ReserveProduct, Double> subtract(PostedPrices prices, Zone zone, double[] rebuilt) {
        Map<ReserveProduct, Double> own = new EnumMap<>(ReserveProduct.class);
        double lowerProducts = 0;
        for (int i = rebuilt.length - 1; i >= 0; i--) {
            ReserveProduct product = ReserveProduct.ALL.get(i);
            double shadowPrice = Math.max(
                    0, Quantities.round(prices.price(zone, MarketProduct.of(product)) - rebuilt[i] - lowerProducts));
            own.put(product, shadowPrice);
            lowerProducts += shadowPrice;
            rebuilt[i] += lowerProducts;
        }
        return own;
    }

    private static void compare(Zone zone, PostedPrices prices, double[] rebuilt, List<String> breaches) {
        for (ReserveProduct product : ReserveProduct.ALL) {
            double posted = prices.price(zone, MarketProduct.of(product));
            if (Math.abs(posted - rebuilt[product.ordinal()]) > ROUNDING) {
                breaches.add("%s in zone %s is posted at $%s, where the other prices imply $%s."
                        .formatted(
                                product,
                                zone,
                                Quantities.plain(posted),
                                Quantities.plain(Quantities.round(rebuilt[product.ordinal()]))));
            }
        }
    }
}
