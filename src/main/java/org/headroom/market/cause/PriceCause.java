package org.headroom.market.cause;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.Quantities.plain;
import static org.headroom.grid.Quantities.round;

import org.headroom.market.MarketProduct;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.DemandCurve;
import org.jspecify.annotations.Nullable;

/**
 * What set a price: where the next MW would come from or, if only a penalty could supply that, where the last one came from.
 *
 * @param setBy OFFER if a resource would supply it, and DEMAND_CURVE if it would be left short. For energy, LOAD_SHED if it
 *     would be shed, and SURPLUS if it would absorb output that has nowhere to go. NO_MARGINAL_OFFER if minimum output meets the load exactly, and nothing can move.
 * @param step With DEMAND_CURVE, the rule that the step comes from.
 * @param resource With OFFER, the marginal resource.
 * @param product With OFFER, what it would supply.
 * @param offerPrice With OFFER, its energy or availability offer, or for regulation its composite offer, in $/MWh.
 * @param lostOpportunityCost With OFFER, the margin that it would give up on its other sales, in other intervals too, in $/MWh.
 * @param otherShadowPrices What that MW would earn from other constraints, in $/MWh: other requirements that it
 *     serves or, as a negative, overloaded interfaces on its way and caps on reserve. It comes off what the MW costs.
 */
public record PriceCause(
        SetBy setBy,
        DemandCurve.@Nullable StepKind step,
        @Nullable String resource,
        @Nullable MarketProduct product,
        @Nullable Double offerPrice,
        @Nullable Double lostOpportunityCost,
        @Nullable Double otherShadowPrices) {

    public enum SetBy {
        OFFER,
        DEMAND_CURVE,
        LOAD_SHED,
        SURPLUS,
        NO_MARGINAL_OFFER
    }

    static PriceCause of(SetBy penalty) {
        return new PriceCause(penalty, null, null, null, null, null, null);
    }

    static PriceCause of(DemandCurve.Step step) {
        return new PriceCause(SetBy.DEMAND_CURVE, step.kind(), null, null, null, null, null);
    }

    static PriceCause of(Supply marginal, MarketProduct product, double offer, double lostOpportunity) {
        return new PriceCause(SetBy.OFFER, null, marginal.name(), product, round(offer), round(lostOpportunity), 0.0);
    }

    PriceCause withOtherShadowPrices(double others) {
        return new PriceCause(setBy, step, resource, product, offerPrice, lostOpportunityCost, round(others));
    }

    /** In a few words. */
    public String describe() {
        String source = switch (setBy) {
            case DEMAND_CURVE -> "the demand curve's " + step + " step";
            case LOAD_SHED -> "shedding load";
            case SURPLUS -> "surplus output";
            case NO_MARGINAL_OFFER -> "no offer, as no output can move";
            case OFFER ->
                "the " + product + " offer of " + resource + " at $" + plain(requireNonNull(offerPrice))
                        + " plus lost opportunity of $" + plain(requireNonNull(lostOpportunityCost));
        };
        double others = requireNonNullElse(otherShadowPrices, 0.0);
        return others == 0
                ? source
                : source + (others > 0 ? " less $" : " plus $") + plain(Math.abs(others)) + " from other constraints";
    }
}
