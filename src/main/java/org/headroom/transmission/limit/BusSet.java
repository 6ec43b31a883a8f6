package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.transmission.network.NetworkCase;
import org.jspecify.annotations.Nullable;

/**
 * Some of a case's buses: all that are in any of these lists.
 *
 * @param areas Area numbers.
 * @param zones Zone numbers.
 * @param buses Bus numbers.
 */
public record BusSet(
        @Nullable List<Integer> areas,
        @Nullable List<Integer> zones,
        @Nullable List<Integer> buses) {
    /** Their places in the case. */
    Set<Integer> in(NetworkCase network, String field) {
        Set<Integer> found = new TreeSet<>();
        add(found, network, field + "/areas", areas, NetworkCase.Bus::area);
        add(found, network, field + "/zones", zones, NetworkCase.Bus::zone);
        add(found, network, field + "/buses", buses, NetworkCase.Bus::number);
        if (found.isEmpty()) {
            throw new InvalidValueException(field, "This has no buses. Give areas, zones or buses.");
        }
        return found;
    }

    private static void add(
            Set<Integer> found,
            NetworkCase network,
            String field,
            @Nullable List<Integer> wanted,
            Function<NetworkCase.Bus, Integer> key) {
        Map<Integer, List<Integer>> byKey = IntStream.range(0, network.buses().size())
                .boxed()
                .collect(
                        Collectors.groupingBy(place -> key.apply(network.buses().get(place))));
        Fields.check(field, requireNonNullElse(wanted, List.of()), number -> {
            List<Integer> buses = byKey.get(number);
            if (buses == null) {
                throw new InvalidValueException(
                        "",
                        "No bus of the case's connected network has the number " + number
                                + " here. Check it against the file.");
            }
            found.addAll(buses);
        });
    }
}
