package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.ReserveMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The figures that a market is cleared under.
 *
 * @param description What these rules are.
 * @param curves The steps of each region's and product's demand curve.
 * @param targetsMw The default targets by region and product, in MW.
 * @param timedTargets Defaults that replace those in some hours.
 * @param fixedTargetsMw Targets that hold whatever an interval gives, by region and product, in MW. At zero none is fixed.
 * @param senyIncrement The cheaper last part of SENY's 30-minute target.
 * @param uncertaintyPrices The price of uncertainty MW by region and product, in $/MWh. At zero they are not bought.
 * @param scarcity Pricing during demand response.
 * @param regulation Regulation's demand curve and movement multiplier.
 * @param loadShedPrice The price at which load is shed, in $/MWh. Output that cannot be absorbed is priced at its negative.
 * @param thunderstormTargetsMw Targets that replace any others during a thunderstorm alert, by region and product, in MW. Only those named change.
 * @param options Choices in how the market is cleared.
 */
public record Rules(
        String description,
        Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves,
        Map<Region, Map<ReserveProduct, Double>> targetsMw,
        List<TimedTarget> timedTargets,
        @Nullable Map<Region, Map<ReserveProduct, Double>> fixedTargetsMw,
        SenyIncrement senyIncrement,
        Map<Region, Map<ReserveProduct, Double>> uncertaintyPrices,
        ScarcityRules scarcity,
        RegulationRules regulation,
        double loadShedPrice,
        @Nullable Map<Region, Map<ReserveProduct, Double>> thunderstormTargetsMw,
        @Nullable ClearingOptions options) {

    public Rules {
        Quantities.requireBetween("description", description.length(), 0, 1000, "That is its length: shorten it.");
        curves = checked(curves);
        targetsMw = ReserveMatrix.checked("targetsMw", targetsMw, Quantities::requireMw);
        Quantities.requireAtMost("timedTargets", timedTargets, 1000);
        timedTargets = List.copyOf(timedTargets);
        if (fixedTargetsMw != null) {
            fixedTargetsMw = ReserveMatrix.checked("fixedTargetsMw", fixedTargetsMw, Quantities::requireMw);
        }
        if (thunderstormTargetsMw != null) {
            thunderstormTargetsMw =
                    ReserveMatrix.checkedEntries("thunderstormTargetsMw", thunderstormTargetsMw, Quantities::requireMw);
        }
        uncertaintyPrices = ReserveMatrix.checked("uncertaintyPrices", uncertaintyPrices, Quantities::requirePrice);
        Quantities.requireBetween("loadShedPrice", loadShedPrice, 1, Quantities.MAX_PRICE, "Give it in $/MWh.");
        requireFallingCurves(curves, senyIncrement, uncertaintyPrices);
        double highestExtensionPrice = Math.max(
                senyIncrement.price(),
                uncertaintyPrices.values().stream()
                        .mapToDouble(prices -> prices.getOrDefault(ReserveProduct.THIRTY, 0.0))
                        .max()
                        .orElse(0));
        Quantities.requireBetween(
                "scarcity/price",
                scarcity.price(),
                highestExtensionPrice,
                Quantities.MAX_PRICE,
                "It cannot be under the increment's or uncertainty's price, which follow it on a curve.");
    }

    private static Map<Region, Map<ReserveProduct, List<ShortageStep>>> checked(
            Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves) {
        return ReserveMatrix.of(
                Region.ALL,
                (region, product) ->
                        ShortageStep.checked("curves/" + region + "/" + product, steps(curves, region, product)));
    }

    /** The increment and then uncertainty extend a curve, so each must be no more expensive than what it follows. */
    private static void requireFallingCurves(
            Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves,
            SenyIncrement increment,
            Map<Region, Map<ReserveProduct, Double>> uncertaintyPrices) {
        String remedy = "It extends a demand curve, so it cannot be more expensive than the step before it.";
        for (Region region : Region.ALL) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                double cheapest = steps(curves, region, product).get(0).price();
                if (region == Region.SENY && product == ReserveProduct.THIRTY && increment.maxMw() > 0) {
                    Quantities.requireBetween("senyIncrement/price", increment.price(), 0, cheapest, remedy);
                    cheapest = increment.price();
                }
                Quantities.requireBetween(
                        "uncertaintyPrices/" + region + "/" + product,
                        ReserveMatrix.get(uncertaintyPrices, region, product),
                        0,
                        cheapest,
                        remedy);
            }
        }
    }

    private static List<ShortageStep> steps(
            Map<Region, Map<ReserveProduct, List<ShortageStep>>> curves, Region region, ReserveProduct product) {
        return curves.getOrDefault(region, Map.of()).getOrDefault(product, List.of());
    }

    public List<ShortageStep> steps(Region region, ReserveProduct product) {
        return steps(curves, region, product);
    }

    public ClearingOptions optionsOrDefaults() {
        return requireNonNullElse(options, ClearingOptions.DEFAULTS);
    }

    /** The default target, leaving SENY's increment aside. With no time given, the one that holds in ordinary hours. */
    double defaultTargetMw(Region region, ReserveProduct product, @Nullable Instant time) {
        double mw = ReserveMatrix.get(targetsMw, region, product);
        for (TimedTarget timed : timedTargets) {
            if (time != null
                    && timed.region() == region
                    && timed.product() == product
                    && timed.appliesAt(time.atZone(MarketClock.ZONE))) {
                mw = timed.mw();
            }
        }
        return mw;
    }
}
