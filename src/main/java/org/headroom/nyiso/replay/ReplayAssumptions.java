package org.headroom.nyiso.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.ReserveMatrix;
import org.headroom.market.clearing.Interval;
import org.headroom.market.offer.Offer;
import org.headroom.market.offer.ResourceParameters;
import org.headroom.market.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * What a replay assumes where NYISO's files are masked or silent. The defaults were chosen on December 1 to 15, 2019. A value in the table
 * of resources wins over any of these.
 *
 * @param zone The zone of a resource that has none. On one bus it changes no price. By default A.
 * @param responseRateShare The response rate of a resource that offers spinning reserve, as a share of the day's highest maxMw each minute. By default 0.04.
 * @param rampShare The ramp rate, up and down, as a share of the day's highest maxMw each minute. By default 1, which is no limit.
 * @param startTimesFromOffers Whether a resource starts in 10 minutes if it offers 10-minute non-synchronised reserve, and in 30 if it offers
 *     30-minute reserve but no spinning reserve. By default true.
 * @param minUpHours The minimum up time. By default 1.
 * @param minDownHours The minimum down time. By default 0.
 * @param startupDollars What a start costs. By default 0.
 * @param loadFactor What the load forecast is multiplied by, to stand for bid load, losses and virtual bids. By default 0.99.
 * @param netImportsMw Net imports in every hour, in MW, where the request gives no hourly ones. By default 2,250.
 * @param regulationMw The regulation target in MW, as one value or as one for each clock hour from 0 to 23. By default 150 at night,
 *     175 in the middle of the day, and up to 250 in the morning and evening.
 * @param reserveTargetsMw The statewide reserve targets by product, in MW. Those left out are the rule set's for NYCA.
 */
public record ReplayAssumptions(
        @Nullable Zone zone,
        @Nullable Double responseRateShare,
        @Nullable Double rampShare,
        @Nullable Boolean startTimesFromOffers,
        @Nullable Integer minUpHours,
        @Nullable Integer minDownHours,
        @Nullable Double startupDollars,
        @Nullable Double loadFactor,
        @Nullable Double netImportsMw,
        @Nullable List<Double> regulationMw,
        @Nullable Map<ReserveProduct, Double> reserveTargetsMw) {

    public static final ReplayAssumptions UNSTATED =
            new ReplayAssumptions(null, null, null, null, null, null, null, null, null, null, null);

    private static final int CLOCK_HOURS = 24;
    private static final List<Double> WINTER_REGULATION_MW = DoubleStream.of(
                    150, 150, 150, 150, 150, 200, 250, 250, 250, 200, 175, 175, 175, 175, 175, 200, 250, 250, 250, 225,
                    200, 200, 175, 150)
            .boxed()
            .toList();

    public ReplayAssumptions {
        Quantities.requireBetween(
                "responseRateShare", responseRateShare, 0, 1, "Give a fraction, such as 0.01 for 1% a minute.");
        Quantities.requireBetween("rampShare", rampShare, 0, 1, "Give a fraction, such as 0.01 for 1% a minute.");
        Quantities.requireWholeHours("minUpHours", minUpHours);
        Quantities.requireWholeHours("minDownHours", minDownHours);
        Quantities.requireDollars("startupDollars", startupDollars);
        Quantities.requireBetween("loadFactor", loadFactor, 0.5, 1.5, "Give a multiplier, such as 1.02 for 2% more.");
        Quantities.requireSignedMw("netImportsMw", netImportsMw);
        if (regulationMw != null) {
            if (regulationMw.size() != 1 && regulationMw.size() != CLOCK_HOURS) {
                throw new InvalidValueException(
                        "regulationMw", "regulationMw has " + regulationMw.size() + " entries. Give one, or 24.");
            }
            Fields.check("regulationMw", regulationMw, mw -> Quantities.requireMw("", mw));
        }
        if (reserveTargetsMw != null) {
            reserveTargetsMw.forEach((product, mw) -> Quantities.requireMw("reserveTargetsMw/" + product, mw));
        }
    }

    /** A copy with every value filled in, as the other methods need. */
    public ReplayAssumptions withDefaults(Rules rules) {
        Map<ReserveProduct, Double> targets = requireNonNullElse(reserveTargetsMw, Map.of());
        return new ReplayAssumptions(
                requireNonNullElse(zone, Zone.A),
                requireNonNullElse(responseRateShare, 0.04),
                requireNonNullElse(rampShare, 1.0),
                requireNonNullElse(startTimesFromOffers, true),
                requireNonNullElse(minUpHours, 1),
                requireNonNullElse(minDownHours, 0),
                requireNonNullElse(startupDollars, 0.0),
                requireNonNullElse(loadFactor, 0.99),
                requireNonNullElse(netImportsMw, 2_250.0),
                requireNonNullElse(regulationMw, WINTER_REGULATION_MW),
                ReserveMatrix.byKey(
                        ReserveProduct.ALL,
                        product -> targets.getOrDefault(
                                product, ReserveMatrix.get(rules.targetsMw(), Region.NYCA, product))));
    }

    /** For the resource that makes these offers in a day. */
    ResourceParameters parametersFor(Collection<Offer> offers) {
        double rangeMw = offers.stream()
                .mapToDouble(offer -> offer.maxMw() - Math.min(0, offer.minMwOrZero()))
                .max()
                .orElseThrow();
        boolean spins = offers.stream().anyMatch(offer -> offer.spinPrice() != null);
        Double rampMwPerMin = requireNonNull(rampShare) * 60 >= 1 ? null : Quantities.round(rampShare * rangeMw);
        return new ResourceParameters(
                offers.iterator().next().resource(),
                zone,
                null,
                spins ? Quantities.round(requireNonNull(responseRateShare) * rangeMw) : null,
                rampMwPerMin,
                rampMwPerMin,
                requireNonNull(startTimesFromOffers) ? startMinutes(offers) : null,
                minUpHours,
                minDownHours,
                startupDollars,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static @Nullable Double startMinutes(Collection<Offer> offers) {
        if (offers.stream().anyMatch(offer -> offer.tenPrice() != null)) {
            return 10.0;
        }
        return offers.stream().anyMatch(offer -> offer.thirtyPrice() != null && offer.spinPrice() == null)
                ? 30.0
                : null;
    }

    /** An hour to clear, with the statewide targets alone. */
    public Interval interval(Instant hour, Map<Zone, Double> forecastMw) {
        List<Double> regulation = requireNonNull(regulationMw);
        Map<Zone, Double> loadMw = new EnumMap<>(Zone.class);
        forecastMw.forEach((place, mw) -> loadMw.put(place, Quantities.round(requireNonNull(loadFactor) * mw)));
        return Interval.of(
                        hour,
                        60,
                        loadMw,
                        regulation.get(hour.atZone(MarketClock.ZONE).getHour() % regulation.size()))
                .withTargets(Map.of(Region.NYCA, requireNonNull(reserveTargetsMw)));
    }
}
