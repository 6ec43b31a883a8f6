package org.headroom.market.clearing;

import static org.headroom.grid.Quantities.round;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.Grids;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.DispatchModel.Dispatch;
import org.headroom.market.clearing.DispatchModel.Duals;
import org.headroom.market.clearing.IntervalOutcome.ConstraintOutcome;
import org.headroom.market.clearing.IntervalOutcome.InterfaceFlow;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.market.rules.Rules;

/** Puts one interval's two passes together. */
final class Outcomes {
    private final IntervalProblem problem;
    private final Dispatch dispatch;
    private final Duals duals;
    private final double[][] scheduledMw = new double[Zone.ALL.size()][MarketProduct.ALL.size()];

    private Outcomes(IntervalProblem problem, Dispatch dispatch, Duals duals) {
        this.problem = problem;
        this.dispatch = dispatch;
        this.duals = duals;
        for (int i = 0; i < problem.supplies().size(); i++) {
            for (MarketProduct product : MarketProduct.ALL) {
                scheduledMw[problem.supplies().get(i).zone().ordinal()][product.ordinal()] +=
                        dispatch.schedules().mw(i, product);
            }
        }
    }

    static ClearedInterval of(IntervalProblem problem, Dispatch dispatch, Duals duals, Rules rules) {
        return new ClearedInterval(new Outcomes(problem, dispatch, duals).outcome(rules), dispatch.schedules());
    }

    private IntervalOutcome outcome(Rules rules) {
        ReservePrices prices = ReservePrices.cascade(duals.reserves());
        PriceSetters setters = new PriceSetters(problem, dispatch.schedules(), duals, prices);
        List<ConstraintOutcome> constraints = new ArrayList<>();
        Map<Region, Map<ReserveProduct, Double>> shortagesMw = new EnumMap<>(Region.class);
        for (int i = 0; i < duals.reserves().size(); i++) {
            ShadowPrice shadow = duals.reserves().get(i);
            ReserveConstraint constraint = shadow.constraint();
            double requirementMw = constraint.curve().requirementMw();
            double shortageMw = dispatch.reserveShortagesMw().get(i);
            if (constraint.region() != null) {
                shortagesMw
                        .computeIfAbsent(constraint.region(), first -> new EnumMap<>(ReserveProduct.class))
                        .put(constraint.product(), shortageMw);
            }
            if (requirementMw > 0) {
                PriceCause cause = shadow.price() > 0 ? setters.ofReserve(shadow, shortageMw) : null;
                constraints.add(new ConstraintOutcome(
                        constraint.name(),
                        constraint.product(),
                        round(requirementMw),
                        scheduledMw(constraint),
                        shortageMw,
                        shadow.price(),
                        cause));
            }
        }
        Collection<Zone> zones = zonesInUse();
        return new IntervalOutcome(
                problem.interval().start(),
                problem.interval().minutes(),
                Grids.byKey(zones, duals::lbmp),
                Grids.byKey(zones, new LbmpSetters(problem, dispatch, duals, prices, rules.loadShedPrice())::of),
                prices.shadowPrices(),
                shortagesMw,
                prices.prices(),
                prices.settlementPrices(),
                prices.priceConstraints(),
                constraints,
                setters.regulation(
                        dispatch.regulationShortageMw(), rules.regulation().movementMultiplier()),
                dispatch.flowsMw().entrySet().stream()
                        .map(flow -> flow(flow.getKey(), flow.getValue()))
                        .toList(),
                dispatch.shedMw(),
                dispatch.surplusMw());
    }

    private double scheduledMw(ReserveConstraint constraint) {
        double mw = 0;
        for (Zone zone : constraint.zones()) {
            for (ReserveProduct product : ReserveProduct.ALL) {
                mw += product.countsToward(constraint.product())
                        ? scheduledMw[zone.ordinal()][MarketProduct.of(product).ordinal()]
                        : 0;
            }
        }
        return round(mw);
    }

    private InterfaceFlow flow(ZonalInterface path, double mw) {
        double overloadMw = Math.max(0, Math.max(mw - path.forwardMw(), -mw - path.reverseMw()));
        return new InterfaceFlow(
                path.name(), mw, round(overloadMw), round(duals.lbmp(path.to()) - duals.lbmp(path.from())));
    }

    /** An empty island's next MW would be shed, and posting that price would only mislead. */
    private Collection<Zone> zonesInUse() {
        if (dispatch.flowsMw().isEmpty()) {
            return Zone.ALL;
        }
        Set<Zone> zones = EnumSet.noneOf(Zone.class);
        zones.addAll(problem.interval().loadMw().keySet());
        problem.supplies().forEach(supply -> zones.add(supply.zone()));
        dispatch.flowsMw().keySet().forEach(path -> zones.addAll(List.of(path.from(), path.to())));
        return zones;
    }
}
