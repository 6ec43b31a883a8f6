package org.headroom.market.cause;

import static org.headroom.market.model.PriceRule.PRICE_TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.grid.Quantities;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;

/** Names what set each shadow price: a step of the demand curve, or the resource that would supply the next MW or did supply the last. */
public final class PriceSetters {

    /** The movement price is the marginal unit's. Where the curve sets the price, that is the most expensive unit scheduled. */
    public record OfRegulation(PriceCause cause, double movementPrice) {}

    /**
     * One resource's offer of one product toward a requirement.
     *
     * @param lost the margin that its next MW would give up
     * @param earns the price that the MW would get, which for a marginal resource is its offer plus that margin
     */
    private record Candidate(
            Supply supply, OpportunityCost cost, MarketProduct product, double offer, double lost, double earns) {

        /** Prefers the fewest other requirements, and a resource already supplying. */
        static final Comparator<Candidate> SIMPLEST_EXPLANATION =
                Comparator.comparingDouble(Candidate::earns).thenComparing(it -> !it.isScheduled());

        static final Comparator<Candidate> LAST_MW = Comparator.comparingDouble(
                        (Candidate it) -> Math.max(it.cost.inframarginalRent(it.product), PRICE_TOLERANCE))
                .thenComparing(SIMPLEST_EXPLANATION);

        boolean suppliesNextMw() {
            return Math.abs(offer + lost - earns) < PRICE_TOLERANCE;
        }

        boolean isScheduled() {
            return cost.mw(product) > 0;
        }

        PriceCause cause(double shadowPrice) {
            return PriceCause.of(supply, product, offer, earns - offer).withOtherShadowPrices(earns - shadowPrice);
        }
    }

    private final SolvedInterval interval;
    private final List<Supply> supplies;
    private final ReservePrices prices;

    public PriceSetters(SolvedInterval interval, ReservePrices prices) {
        this.interval = interval;
        this.supplies = interval.problem().supplies();
        this.prices = prices;
    }

    public PriceCause ofReserve(ShadowPrice shadow, double shortageMw) {
        ReserveConstraint constraint = shadow.constraint();
        DemandCurve.Step step = constraint.curve().stepAt(shortageMw);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < supplies.size() && !isSetBy(step, shadow.price(), shortageMw); i++) {
            Supply supply = supplies.get(i);
            for (ReserveProduct product : ReserveProduct.ALL) {
                if (supply.reserve(product).mw() > 0 && constraint.isServedBy(supply.zone(), product)) {
                    OpportunityCost cost = new OpportunityCost(interval, i, prices);
                    candidates.add(new Candidate(
                            supply,
                            cost,
                            MarketProduct.of(product),
                            supply.reserve(product).price(),
                            cost.ofReserve(product, constraint.product()),
                            cost.netPrice(product)));
                }
            }
        }
        return marginal(candidates)
                .map(best -> best.cause(shadow.price()))
                .orElseGet(() -> byCurve(step, shadow.price()));
    }

    /** Some regulation must be required. */
    public OfRegulation ofRegulation() {
        double shadowPrice = interval.duals().regulation();
        double shortageMw = interval.dispatch().regulationShortageMw();
        DemandCurve.Step step = interval.problem().regulation().stepAt(shortageMw);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < supplies.size() && !isSetBy(step, shadowPrice, shortageMw); i++) {
            Supply supply = supplies.get(i);
            if (supply.regulation().mw() > 0) {
                OpportunityCost cost = new OpportunityCost(interval, i, prices);
                candidates.add(new Candidate(
                        supply,
                        cost,
                        MarketProduct.REGULATION,
                        supply.regulation().price(),
                        cost.ofRegulation(),
                        shadowPrice));
            }
        }
        return marginal(candidates)
                .map(best -> new OfRegulation(best.cause(shadowPrice), best.supply.movementPrice()))
                .orElseGet(() -> new OfRegulation(byCurve(step, shadowPrice), movementPriceOfCostliestScheduled()));
    }

    private static Optional<Candidate> marginal(List<Candidate> candidates) {
        return candidates.stream()
                .filter(Candidate::suppliesNextMw)
                .min(Candidate.SIMPLEST_EXPLANATION)
                .or(() -> candidates.stream().filter(Candidate::isScheduled).min(Candidate.LAST_MW));
    }

    /** The price is under the step's only where the value of lost load caps it. */
    private static PriceCause byCurve(DemandCurve.Step step, double shadowPrice) {
        PriceCause cause = PriceCause.of(step);
        return Math.abs(step.price() - shadowPrice) < PRICE_TOLERANCE
                ? cause
                : cause.withOtherShadowPrices(step.price() - shadowPrice);
    }

    private double movementPriceOfCostliestScheduled() {
        return IntStream.range(0, supplies.size())
                .filter(i -> interval.dispatch().schedules().mw(i, MarketProduct.REGULATION) > 0)
                .mapToObj(supplies::get)
                .max(Comparator.comparingDouble((Supply supply) ->
                                Quantities.round(supply.regulation().price()))
                        .thenComparingDouble(Supply::movementPrice))
                .map(Supply::movementPrice)
                .orElse(0.0);
    }

    /** A shadow price is never above the next step's price. It is the step's if it reaches that in a shortage. */
    private static boolean isSetBy(DemandCurve.Step step, double shadowPrice, double shortageMw) {
        return shortageMw > 0 && shadowPrice > step.price() - PRICE_TOLERANCE;
    }
}
