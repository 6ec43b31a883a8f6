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
import org.headroom.market.MarketProduct;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.cause.LbmpSetters;
import org.headroom.market.cause.PriceCause;
import org.headroom.market.cause.PriceSetters;
import org.headroom.market.clearing.IntervalOutcome.ConstraintOutcome;
import org.headroom.market.clearing.IntervalOutcome.InterfaceFlow;
import org.headroom.market.model.Dispatch;
import org.headroom.market.model.Duals;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.pricing.ReservePrices;
import org.headroom.market.pricing.ShadowPrice;
import org.headroom.market.rules.ReserveConstraint;
import org.headroom.market.rules.Rules;

/** Puts one interval's schedule and prices together. */
final class Outcomes {
    private final IntervalProblem problem;
    private final Dispatch dispatch;
    private final Duals duals;
    private final SolvedInterval priced;
    private final double[][] scheduledMw = new double[Zone.ALL.size()][MarketProduct.ALL.size()];

    private Outcomes(SolvedInterval scheduled, SolvedInterval priced) {
        this.problem = scheduled.problem();
        this.dispatch = scheduled.dispatch();
        this.duals = priced.duals();
        this.priced = priced;
        for (int i = 0; i < problem.supplies().size(); i++) {
            for (MarketProduct product : MarketProduct.ALL) {
                scheduledMw[problem.supplies().get(i).zone().ordinal()][product.ordinal()] +=
                        dispatch.schedules().mw(i, product);
            }
        }
    }

    /** The scheduled and the priced interval are the same, except under fast-start pricing. */
    static ClearedInterval of(SolvedInterval scheduled, SolvedInterval priced, List<StorageLevel> levels, Rules rules) {
        return new ClearedInterval(
                new Outcomes(scheduled, priced).outcome(levels, rules),
                scheduled.dispatch().schedules());
    }

    private IntervalOutcome outcome(List<StorageLevel> levels, Rules rules) {
        ReservePrices prices = ReservePrices.cascade(duals.reserves());
        PriceSetters setters = new PriceSetters(priced, prices);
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
                PriceCause cause = shadow.price() > 0
                        ? setters.ofReserve(
                                shadow, priced.dispatch().reserveShortagesMw().get(i))
                        : null;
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
                problem.start(),
                problem.minutes(),
                ReserveMatrix.byKey(zones, duals::lbmp),
                ReserveMatrix.byKey(zones, new LbmpSetters(priced, prices, rules.loadShedPrice())::of),
                prices.shadowPrices(),
                shortagesMw,
                prices.prices(),
                prices.settlementPrices(),
                prices.priceConstraints(),
                constraints,
                regulation(setters, rules),
                dispatch.flowsMw().entrySet().stream()
                        .map(flow -> flow(flow.getKey(), flow.getValue()))
                        .toList(),
                dispatch.shedMw(),
                dispatch.surplusMw(),
                levels.isEmpty() ? null : levels,
                duals.caps().isEmpty() ? null : duals.caps());
    }

    private IntervalOutcome.RegulationOutcome regulation(PriceSetters setters, Rules rules) {
        if (problem.regulation().requirementMw() == 0) {
            return new IntervalOutcome.RegulationOutcome(0, 0, 0, 0, null);
        }
        PriceSetters.OfRegulation set = setters.ofRegulation();
        return new IntervalOutcome.RegulationOutcome(
                round(duals.regulation() - rules.regulation().movementMultiplier() * set.movementPrice()),
                set.movementPrice(),
                dispatch.regulationShortageMw(),
                duals.regulation(),
                set.cause());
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
        zones.addAll(problem.loadMw().keySet());
        problem.supplies().forEach(supply -> zones.add(supply.zone()));
        dispatch.flowsMw().keySet().forEach(path -> zones.addAll(List.of(path.from(), path.to())));
        return zones;
    }
}
