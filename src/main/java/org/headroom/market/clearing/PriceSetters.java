package org.headroom.market.clearing;

import static org.headroom.grid.Quantities.round;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.headroom.grid.ReserveProduct;
import org.headroom.market.MarketProduct;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.DemandCurve;
import org.headroom.market.rules.ReserveConstraint;
import org.jspecify.annotations.Nullable;

/** Names what set each shadow price: a step of the demand curve, or the resource that would supply the next MW. */
final class PriceSetters {
    static final double SAME_PRICE = 1e-5;

    /**
     * A resource that could supply the next MW.
     *
     * @param lost the margin that it would give up
     * @param earns the price that the MW would get, which for a marginal resource is its offer plus that margin
     */
    private record Candidate(
            Supply supply, MarketProduct product, double offer, double lost, double earns, boolean scheduled) {
        /** Of those that are marginal, the plainest explanation: the fewest other requirements, and one already supplying. */
        static final Comparator<Candidate> BEST = Comparator.comparingDouble(
                        (Candidate it) -> Math.max(it.offer + it.lost - it.earns, SAME_PRICE))
                .thenComparingDouble(Candidate::earns)
                .thenComparing(it -> !it.scheduled);

        PriceCause cause(double shadowPrice) {
            return PriceCause.of(supply, product, offer, lost).withOtherShadowPrices(earns - shadowPrice);
        }
    }

    private final IntervalProblem problem;
    private final Schedules schedules;
    private final DispatchModel.Duals duals;
    private final ReservePrices prices;

    PriceSetters(IntervalProblem problem, Schedules schedules, DispatchModel.Duals duals, ReservePrices prices) {
        this.problem = problem;
        this.schedules = schedules;
        this.duals = duals;
        this.prices = prices;
    }

    PriceCause ofReserve(ShadowPrice shadow, double shortageMw) {
        ReserveConstraint constraint = shadow.constraint();
        DemandCurve.Step step = constraint.curve().stepAt(shortageMw);
        Candidate best = null;
        for (int i = 0; i < problem.supplies().size() && !isSetBy(step, shadow.price()); i++) {
            Supply supply = problem.supplies().get(i);
            for (ReserveProduct product : ReserveProduct.ALL) {
                if (supply.reserve(product).mw() > 0 && constraint.isServedBy(supply.zone(), product)) {
                    double lost = opportunityCost(i).ofReserve(product, constraint.product());
                    best = better(
                            best,
                            i,
                            MarketProduct.of(product),
                            supply.reserve(product).price(),
                            lost,
                            prices.price(supply.zone(), product));
                }
            }
        }
        return best == null ? PriceCause.of(step) : best.cause(shadow.price());
    }

    /** The movement price is the marginal unit's. Where the curve sets the price, that is the dearest unit scheduled. */
    IntervalOutcome.RegulationOutcome regulation(double shortageMw, double movementMultiplier) {
        if (problem.regulation().requirementMw() == 0) {
            return new IntervalOutcome.RegulationOutcome(0, 0, 0, 0, null);
        }
        double shadowPrice = duals.regulation();
        DemandCurve.Step step = problem.regulation().stepAt(shortageMw);
        Candidate best = null;
        for (int i = 0; i < problem.supplies().size() && !isSetBy(step, shadowPrice); i++) {
            Supply.Block offer = problem.supplies().get(i).regulation();
            if (offer.mw() > 0) {
                best = better(
                        best,
                        i,
                        MarketProduct.REGULATION,
                        offer.price(),
                        opportunityCost(i).ofRegulation(),
                        shadowPrice);
            }
        }
        double movementPrice = best == null ? movementPriceOfDearestScheduled() : best.supply.movementPrice();
        return new IntervalOutcome.RegulationOutcome(
                round(shadowPrice - movementMultiplier * movementPrice),
                movementPrice,
                shortageMw,
                shadowPrice,
                best == null ? PriceCause.of(step) : best.cause(shadowPrice));
    }

    private double movementPriceOfDearestScheduled() {
        return IntStream.range(0, problem.supplies().size())
                .filter(i -> schedules.mw(i, MarketProduct.REGULATION) > 0)
                .mapToObj(problem.supplies()::get)
                .max(Comparator.comparingDouble(
                                (Supply supply) -> round(supply.regulation().price()))
                        .thenComparingDouble(Supply::movementPrice))
                .map(Supply::movementPrice)
                .orElse(0.0);
    }

    private @Nullable Candidate better(
            @Nullable Candidate best, int resource, MarketProduct product, double offer, double lost, double earns) {
        if (lost == Double.POSITIVE_INFINITY) {
            return best;
        }
        Candidate candidate = new Candidate(
                problem.supplies().get(resource), product, offer, lost, earns, schedules.mw(resource, product) > 0);
        return best == null || Candidate.BEST.compare(candidate, best) < 0 ? candidate : best;
    }

    private OpportunityCost opportunityCost(int resource) {
        return new OpportunityCost(problem.supplies().get(resource), schedules, resource, duals, prices);
    }

    /** A shadow price is never above the next step's price, and reaches it only when that step is marginal. */
    private static boolean isSetBy(DemandCurve.Step step, double shadowPrice) {
        return shadowPrice > step.price() - SAME_PRICE;
    }
}
