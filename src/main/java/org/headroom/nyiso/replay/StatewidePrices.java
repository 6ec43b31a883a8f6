package org.headroom.nyiso.replay;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.posted.PostedInterval;

/** NYISO's posted day-ahead prices as one price for each hour and product, to hold against a market with one bus. */
public final class StatewidePrices {
    private final Map<MarketProduct, Map<Instant, Double>> prices = new EnumMap<>(MarketProduct.class);

    /** An hour has no price of energy unless every zone has both an LBMP and a load. */
    public StatewidePrices(Stream<PostedInterval> posted, Map<Instant, Map<Zone, Double>> loadMw) {
        posted.forEach(hour -> {
            switch (hour.prices().series()) {
                case ENERGY -> addEnergy(hour, loadMw.getOrDefault(hour.start(), Map.of()));
                case ANCILLARY_SERVICES -> addAncillaryServices(hour);
            }
        });
    }

    private void addEnergy(PostedInterval hour, Map<Zone, Double> loadMw) {
        double totalMw =
                loadMw.values().stream().mapToDouble(Double::doubleValue).sum();
        if (totalMw > 0
                && loadMw.size() == Zone.ALL.size()
                && hour.prices().zones().equals(Zone.ALL)) {
            double dollars = Zone.ALL.stream()
                    .mapToDouble(zone ->
                            requireNonNull(loadMw.get(zone)) * hour.prices().price(zone, MarketProduct.ENERGY))
                    .sum();
            put(MarketProduct.ENERGY, hour.start(), Quantities.round(dollars / totalMw));
        }
    }

    private void addAncillaryServices(PostedInterval hour) {
        hour.prices().zones().stream()
                .filter(zone -> !Region.EAST.zones().contains(zone))
                .findFirst()
                .ifPresent(west -> {
                    for (MarketProduct product : EnumSet.complementOf(EnumSet.of(MarketProduct.ENERGY))) {
                        put(product, hour.start(), hour.prices().price(west, product));
                    }
                });
    }

    private void put(MarketProduct product, Instant hour, double price) {
        prices.computeIfAbsent(product, first -> new HashMap<>()).put(hour, price);
    }

    /** One for each product. */
    public Stream<PricePair> pairedWith(IntervalOutcome cleared) {
        Instant hour = cleared.start();
        Instant dayBefore = hour.atZone(MarketClock.ZONE).minusDays(1).toInstant();
        return MarketProduct.ALL.stream().map(product -> {
            Map<Instant, Double> posted = prices.getOrDefault(product, Map.of());
            return new PricePair(
                    hour, product, cleared.price(Zone.A, product), posted.get(hour), posted.get(dayBefore));
        });
    }
}
