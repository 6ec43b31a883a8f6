package org.headroom.market.shortage;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.rules.DemandCurve.StepKind;
import org.headroom.market.rules.Rules;
import org.headroom.market.rules.ShortageStep;
import org.jspecify.annotations.Nullable;

/** Cuts the prices that one requirement can have into bands, at the prices of its curve's steps. */
final class PriceBands {
    private static final Band UNPRICED = new Band(BandKind.UNPRICED, null, 0, 0.0, null, null);

    private final NavigableMap<Double, Band> steps = new TreeMap<>();
    private final NavigableMap<Double, Band> ranges = new TreeMap<>();
    private final @Nullable Band scarcity;

    PriceBands(Rules rules, RequirementKey requirement) {
        Region region = requirement.region();
        if (requirement.product() == MarketProduct.REGULATION) {
            addTargetSteps(rules.regulation().steps());
        } else if (region == null) {
            addStep(StepKind.SCARCITY, rules.scarcity().price());
        } else {
            ReserveProduct product = requirement.product().reserve();
            addTargetSteps(rules.steps(region, product));
            if (region == Region.SENY
                    && product == ReserveProduct.THIRTY
                    && rules.senyIncrement().maxMw() > 0) {
                addStep(StepKind.SENY_INCREMENT, rules.senyIncrement().price());
            }
            addStep(StepKind.UNCERTAINTY, ReserveMatrix.get(rules.uncertaintyPrices(), region, product));
        }
        Band below = null;
        for (Band step : steps.values()) {
            Double shortMw = below == null ? null : below.mostShortMw();
            double from = below == null ? 0 : below.fromPrice();
            ranges.put(
                    from,
                    new Band(
                            below == null ? BandKind.BELOW_CURVE : BandKind.BETWEEN_STEPS,
                            null,
                            from,
                            step.fromPrice(),
                            shortMw,
                            shortMw));
            below = step;
        }
        double top = below == null ? 0 : below.fromPrice();
        ranges.put(top, new Band(BandKind.ABOVE_CURVE, null, top, null, null, null));
        scarcity = requirement.product() == MarketProduct.THIRTY
                ? on(StepKind.SCARCITY, rules.scarcity().price())
                : null;
    }

    private void addTargetSteps(List<ShortageStep> curve) {
        for (int i = 0; i < curve.size(); i++) {
            double price = curve.get(i).price();
            Band samePrice = steps.get(price);
            if (price > 0) {
                steps.put(
                        price,
                        new Band(
                                BandKind.ON_STEP,
                                StepKind.TARGET,
                                price,
                                price,
                                samePrice == null
                                        ? Double.valueOf(curve.get(i).fromShortageMw())
                                        : samePrice.leastShortMw(),
                                i + 1 < curve.size() ? curve.get(i + 1).fromShortageMw() : null));
            }
        }
    }

    private void addStep(StepKind kind, double price) {
        if (price > 0) {
            steps.putIfAbsent(price, on(kind, price));
        }
    }

    private static Band on(StepKind kind, double price) {
        return new Band(BandKind.ON_STEP, kind, price, price, null, null);
    }

    /** Those that the curve always has. The scarcity price is a band only once it is seen. */
    List<Band> usual() {
        return Stream.of(List.of(UNPRICED), steps.values(), ranges.values())
                .flatMap(Collection::stream)
                .toList();
    }

    Band of(double shadowPrice, double tolerance) {
        Map.Entry<Double, Band> step = steps.floorEntry(shadowPrice + tolerance);
        if (shadowPrice <= tolerance) {
            return UNPRICED;
        } else if (step != null && step.getKey() >= shadowPrice - tolerance) {
            return step.getValue();
        } else if (scarcity != null && Math.abs(shadowPrice - scarcity.fromPrice()) <= tolerance) {
            return scarcity;
        }
        return requireNonNull(ranges.floorEntry(shadowPrice)).getValue();
    }

    /**
     * Whether a price in the band shows a shortage. A cheaper step before the target's own may not have been there at
     * all, so a price that is above it, and not on it, shows one only if that step is known to have been.
     */
    boolean impliesShortage(Band band, boolean incrementInForce) {
        return band.kind() == BandKind.ON_STEP
                || steps.headMap(band.fromPrice(), true).values().stream()
                        .anyMatch(step -> step.step() == StepKind.TARGET
                                || (step.step() == StepKind.SENY_INCREMENT && incrementInForce));
    }
}
