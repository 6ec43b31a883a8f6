package org.headroom.market;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.jspecify.annotations.Nullable;

/** A matrix holds a value for each region and product. Missing entries are zero on the way in; all fifteen go out. */
public final class ReserveMatrix {
    private ReserveMatrix() {}

    public static double get(
            @Nullable Map<Region, Map<ReserveProduct, Double>> matrix, Region region, ReserveProduct product) {
        return matrix == null ? 0 : matrix.getOrDefault(region, Map.of()).getOrDefault(product, 0.0);
    }

    /** A complete matrix, by region or by zone, unmodifiable and in order. */
    public static <K extends Enum<K>, V> Map<K, Map<ReserveProduct, V>> of(
            List<K> places, BiFunction<K, ReserveProduct, V> value) {
        return byKey(places, place -> byKey(ReserveProduct.ALL, product -> value.apply(place, product)));
    }

    public static <K extends Enum<K>, V> Map<K, V> byKey(Collection<K> keys, Function<K, V> value) {
        Map<K, V> map = new TreeMap<>();
        keys.forEach(key -> map.put(key, value.apply(key)));
        return Collections.unmodifiableMap(map);
    }

    /** Checks each entry under its own path, and gives the complete matrix. */
    public static Map<Region, Map<ReserveProduct, Double>> checked(
            String field, Map<Region, Map<ReserveProduct, Double>> matrix, BiConsumer<String, Double> check) {
        Map<Region, Map<ReserveProduct, Double>> given = checkedEntries(field, matrix, check);
        return of(Region.ALL, (region, product) -> get(given, region, product));
    }

    /** Checks each entry under its own path, and gives only those entries, in order. */
    public static Map<Region, Map<ReserveProduct, Double>> checkedEntries(
            String field, Map<Region, Map<ReserveProduct, Double>> matrix, BiConsumer<String, Double> check) {
        matrix.forEach((region, values) ->
                values.forEach((product, value) -> check.accept(field + "/" + region + "/" + product, value)));
        return byKey(
                matrix.keySet(),
                region -> Collections.unmodifiableMap(new TreeMap<>(requireNonNull(matrix.get(region)))));
    }

    /** An entry of a complete matrix. */
    public static <K, V> V at(Map<K, Map<ReserveProduct, V>> matrix, K place, ReserveProduct product) {
        return requireNonNull(requireNonNull(matrix.get(place)).get(product));
    }

    /** The base, with the entries that the changes give. */
    public static <V> Map<Region, Map<ReserveProduct, V>> merged(
            Map<Region, Map<ReserveProduct, V>> base, @Nullable Map<Region, Map<ReserveProduct, V>> changes) {
        if (changes == null) {
            return base;
        }
        return byKey(Region.ALL, region -> {
            Map<ReserveProduct, V> merged = new TreeMap<>(base.getOrDefault(region, Map.of()));
            merged.putAll(changes.getOrDefault(region, Map.of()));
            return merged;
        });
    }
}
