package org.headroom.market.cause;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.headroom.market.model.PriceRule.PRICE_TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.model.Dispatch;
import org.headroom.market.model.Duals;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Supply;
import org.headroom.market.pricing.ReservePrices;

/** Names what set each zone's LBMP: the resource that would serve its next MW of load or did serve its last, or shedding, or a surplus. */
public final class LbmpSetters {

    private static final double TOLERANCE_MW = 1e-6;

    /** A resource that would only swap reserve for energy is marginal too, but one with nothing to give up explains more. */
    private static final Comparator<PriceCause> SIMPLEST_EXPLANATION =
            Comparator.comparingDouble(cause -> Math.abs(requireNonNull(cause.lostOpportunityCost())));

    private final SolvedInterval interval;
    private final Dispatch dispatch;
    private final Duals duals;
    private final ReservePrices prices;
    private final double loadShedPrice;

    /** In each zone that has one, a resource whose next MW costs exactly the LBMP. */
    private final Map<Zone, PriceCause> marginal = new EnumMap<>(Zone.class);

    public LbmpSetters(SolvedInterval interval, ReservePrices prices, double loadShedPrice) {
        this.interval = interval;
        this.dispatch = interval.dispatch();
        this.duals = interval.duals();
        this.prices = prices;
        this.loadShedPrice = loadShedPrice;
        List<Supply> supplies = interval.problem().supplies();
        for (int i = 0; i < supplies.size(); i++) {
            Supply supply = supplies.get(i);
            OpportunityCost cost = new OpportunityCost(interval, i, prices);
            double offer = cost.nextEnergyOffer();
            if (Math.abs(offer + cost.ofEnergy() - duals.lbmp(supply.zone())) < PRICE_TOLERANCE) {
                marginal.merge(
                        supply.zone(),
                        PriceCause.of(supply, MarketProduct.ENERGY, offer, cost.ofEnergy()),
                        BinaryOperator.minBy(SIMPLEST_EXPLANATION));
            }
        }
    }

    public PriceCause of(Zone zone) {
        List<Zone> sources = sourcesOf(zone);
        Optional<PriceCause> nextMw =
                dispatch.shedMw().containsKey(zone) ? Optional.empty() : nextMwFrom(sources, zone);
        return nextMw.or(() -> penalty(sources, zone))
                .or(() -> nextMwFrom(zonesPricedAs(zone), zone))
                .or(() -> lastMw(zone))
                .orElseGet(() ->
                        PriceCause.of(PriceCause.SetBy.NO_MARGINAL_OFFER).withOtherShadowPrices(-duals.lbmp(zone)));
    }

    private Optional<PriceCause> nextMwFrom(List<Zone> sources, Zone zone) {
        return sources.stream()
                .filter(marginal::containsKey)
                .min(Comparator.comparing(source -> requireNonNull(marginal.get(source)), SIMPLEST_EXPLANATION))
                .map(source -> requireNonNull(marginal.get(source))
                        .withOtherShadowPrices(duals.lbmp(source) - duals.lbmp(zone)));
    }

    private Optional<PriceCause> penalty(List<Zone> sources, Zone zone) {
        return sources.stream()
                .map(duals::lbmp)
                .filter(lbmp -> Math.abs(lbmp) > loadShedPrice - PRICE_TOLERANCE)
                .min(Comparator.naturalOrder())
                .map(lbmp -> PriceCause.of(lbmp < 0 ? PriceCause.SetBy.SURPLUS : PriceCause.SetBy.LOAD_SHED)
                        .withOtherShadowPrices(lbmp - duals.lbmp(zone)));
    }

    private List<Zone> zonesPricedAs(Zone zone) {
        return Zone.ALL.stream()
                .filter(other -> Math.abs(duals.lbmp(other) - duals.lbmp(zone)) < PRICE_TOLERANCE)
                .toList();
    }

    /** Of the scheduled resources at this price, the one that gains least from its last MW. */
    private Optional<PriceCause> lastMw(Zone zone) {
        record Scheduled(PriceCause cause, double rent) {}
        List<Zone> zones = zonesPricedAs(zone);
        List<Scheduled> scheduled = new ArrayList<>();
        for (int i = 0; i < interval.problem().supplies().size(); i++) {
            Supply supply = interval.problem().supplies().get(i);
            OpportunityCost cost = new OpportunityCost(interval, i, prices);
            OptionalDouble offer = supply.priceOfLastMw(cost.mw(MarketProduct.ENERGY));
            if (offer.isPresent() && zones.contains(supply.zone())) {
                scheduled.add(new Scheduled(
                        PriceCause.of(
                                supply,
                                MarketProduct.ENERGY,
                                offer.getAsDouble(),
                                duals.lbmp(zone) - offer.getAsDouble()),
                        Math.max(cost.inframarginalRent(MarketProduct.ENERGY), PRICE_TOLERANCE)));
            }
        }
        return scheduled.stream()
                .min(Comparator.comparingDouble(Scheduled::rent).thenComparing(Scheduled::cause, SIMPLEST_EXPLANATION))
                .map(Scheduled::cause);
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
        if (flowMw > limitMw - TOLERANCE_MW) {
            cost = overloadPrice;
        } else if (-flowMw > backLimitMw + TOLERANCE_MW) {
            cost = -overloadPrice;
        }
        return cost < duals.lbmp(to) - duals.lbmp(from) + PRICE_TOLERANCE;
    }
}
