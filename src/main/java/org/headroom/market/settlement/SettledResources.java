package org.headroom.market.settlement;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.ClearedMarket.Seller;

/**
 * Everyone in the clearings that are settled together, matched by name.
 *
 * @param sellers in the order of their names
 */
public record SettledResources(List<Seller> sellers, List<Warning> warnings) {
    public static SettledResources of(List<Seller> dayAhead, Collection<List<Seller>> realTime) {
        Map<String, Seller> byName = new TreeMap<>();
        Stream.concat(dayAhead.stream(), realTime.stream().flatMap(List::stream))
                .forEach(seller -> {
                    Seller earlier = byName.putIfAbsent(seller.name(), seller);
                    if (earlier != null && earlier.zone() != seller.zone()) {
                        throw new InvalidValueException(
                                "realTime",
                                "%s is in zone %s in one clearing and %s in another. Clear them with one zone for it."
                                        .formatted(
                                                InvalidValueException.quote(seller.name()),
                                                earlier.zone(),
                                                seller.zone()));
                    }
                });
        SortedSet<String> onlyRealTime = new TreeSet<>(byName.keySet());
        dayAhead.forEach(seller -> onlyRealTime.remove(seller.name()));
        SortedSet<String> missedRealTime = new TreeSet<>();
        for (List<Seller> clearing : realTime) {
            Set<Seller> present = Set.copyOf(clearing);
            dayAhead.stream()
                    .filter(seller -> !present.contains(seller))
                    .forEach(seller -> missedRealTime.add(seller.name()));
        }
        return new SettledResources(
                List.copyOf(byName.values()),
                Stream.of(
                                Warning.naming(
                                        MarketWarningCode.NOT_IN_DAY_AHEAD,
                                        "resource(s) are not in the day-ahead clearing, and so have no schedule there",
                                        onlyRealTime),
                                Warning.naming(
                                        MarketWarningCode.NOT_IN_REAL_TIME,
                                        "resource(s) are absent from a real-time clearing, and so buy their whole schedules back in it",
                                        missedRealTime))
                        .flatMap(Optional::stream)
                        .toList());
    }

    public Seller named(String name) {
        return sellers.stream()
                .filter(seller -> seller.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        "resource",
                        InvalidValueException.quote(name)
                                + " is in none of these clearings. Check its spelling and case."));
    }
}
