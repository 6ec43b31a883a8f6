package org.headroom.market.clearing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.DispatchModel.Dispatch;
import org.headroom.market.clearing.DispatchModel.Duals;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ReservePrices;

/** Names what set each zone's LBMP: the resource that would serve its next MW of load, or shedding, or a surplus. */
final class LbmpSetters {
    private static final double NOTHING_MW = 1e-6;

    /** A resource that would only swap reserve for energy is marginal too, but one with nothing to give up explains more. */
    private static final Comparator<PriceCause> PLAINEST =
            Comparator.comparingDouble(cause -> Math.abs(requireNonNull(cause.lostOpportunityCost())));

    private final Dispatch dispatch;
    private final Duals duals;
    private final double loadShedPrice;

    /** In each zone that has one, a resource whose next MW costs exactly the LBMP. */
    private final Map<Zone, PriceCause> marginal = new EnumMap<>(Zone.class);

    LbmpSetters(IntervalProblem problem, Dispatch dispatch, Duals duals, ReservePrices prices, double loadShedPrice) {
        this.dispatch = dispatch;
        this.duals = duals;
        this.loadShedPrice = loadShedPrice;
        for (int i = 0; i < problem.supplies().size(); i++) {
            Supply supply = problem.supplies().get(i);
            OpportunityCost cost = new OpportunityCost(supply, dispatch.schedules(), i, duals, prices);
            double offer = cost.nextEnergyOffer();
            double lbmp = duals.lbmp(supply.zone());
            if (offer < Double.POSITIVE_INFINITY && offer + cost.ofEnergy() < lbmp + PriceSetters.SAME_PRICE) {
                marginal.merge(
                        supply.zone(),
                        PriceCause.of(supply, MarketProduct.ENERGY, offer, cost.ofEnergy()),
                        BinaryOperator.minBy(PLAINEST));
            }
        }
    }

    PriceCause of(Zone zone) {
        List<Zone> sources = sourcesOf(zone);
        Optional<Zone> supplier = sources.stream()
                .filter(marginal::containsKey)
                .min(Comparator.comparing(source -> requireNonNull(marginal.get(source)), PLAINEST));
        if (supplier.isPresent() && !dispatch.shedMw().containsKey(zone)) {
            return requireNonNull(marginal.get(supplier.get()))
                    .withOtherShadowPrices(duals.lbmp(supplier.get()) - duals.lbmp(zone));
        }
        boolean surplus =
                sources.stream().anyMatch(source -> duals.lbmp(source) < -loadShedPrice + PriceSetters.SAME_PRICE);
        return PriceCause.of(surplus ? PriceCause.SetBy.SURPLUS : PriceCause.SetBy.LOAD_SHED)
                .withOtherShadowPrices((surplus ? -loadShedPrice : loadShedPrice) - duals.lbmp(zone));
    }

    /** The zones from which a further MW could reach this one for just the difference in their LBMPs, nearest first. */
    private List<Zone> sourcesOf(Zone zone) {
        if (dispatch.flowsMw().isEmpty()) {
            return Zone.ALL;
        }
        List<Zone> sources = new ArrayList<>(List.of(zone));
        for (int i = 0; i < sources.size(); i++) {
            Zone reached = sources.get(i);
            dispatch.flowsMw().forEach((path, mw) -> {
                if (path.to() == reached && !sources.contains(path.from()) && carries(path, path.from(), reached, mw)) {
                    sources.add(path.from());
                } else if (path.from() == reached
                        && !sources.contains(path.to())
                        && carries(path, path.to(), reached, -mw)) {
                    sources.add(path.to());
                }
            });
        }
        return sources;
    }

    private boolean carries(ZonalInterface path, Zone from, Zone to, double flowMw) {
        double limitMw = from == path.from() ? path.forwardMw() : path.reverseMw();
        double backLimitMw = from == path.from() ? path.reverseMw() : path.forwardMw();
        double overloadPrice = requireNonNullElse(path.overloadPrice(), Double.POSITIVE_INFINITY);
        double cost = 0;
        if (flowMw > limitMw - NOTHING_MW) {
            cost = overloadPrice;
        } else if (-flowMw > backLimitMw + NOTHING_MW) {
            cost = -overloadPrice;
        }
        return cost < duals.lbmp(to) - duals.lbmp(from) + PriceSetters.SAME_PRICE;
    }
}
