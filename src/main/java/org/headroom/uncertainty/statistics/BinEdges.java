package org.headroom.uncertainty.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.uncertainty.Component;
import org.jspecify.annotations.Nullable;

/** Where each component's bins meet. Net load always has one bin. */
public record BinEdges(Map<Component, List<Double>> edges) {
    public static final int MAX_EDGES = 20;

    /** NYISO has yet to set bins for offshore wind, so it has land wind's. */
    public static final BinEdges NYISO = new BinEdges(Map.of(
            Component.LAND_WIND, List.of(0.2, 0.4, 0.6),
            Component.OFFSHORE_WIND, List.of(0.2, 0.4, 0.6),
            Component.SOLAR, List.of(0.3, 0.45)));

    public BinEdges {
        edges.forEach(BinEdges::check);
        edges = Map.copyOf(edges);
    }

    private static void check(Component component, List<Double> edges) {
        String field = "binEdges/" + component;
        if (!component.isRenewable() && !edges.isEmpty()) {
            throw new InvalidValueException(field, "Net load has one bin. Leave it out of binEdges.");
        } else if (edges.size() > MAX_EDGES) {
            throw new InvalidValueException(field, "A component may have " + MAX_EDGES + " edges. Give fewer.");
        }
        for (int i = 0; i < edges.size(); i++) {
            requireEdge(field + "/" + i, edges.get(i));
            if (i > 0 && edges.get(i) <= edges.get(i - 1)) {
                throw new InvalidValueException(
                        field + "/" + i, "Each edge must be above the one before. Sort them and drop repeats.");
            }
        }
    }

    static void requireEdge(String field, @Nullable Double edge) {
        Quantities.requireBetween(field, edge, 0.001, 1, "Give a share of capacity, such as 0.2.");
    }

    /** These edges, except for the components given. */
    public BinEdges with(Map<Component, List<Double>> others) {
        Map<Component, List<Double>> all = new HashMap<>(edges);
        all.putAll(others);
        return new BinEdges(all);
    }

    List<Bin> bins(Component component) {
        List<Bin> bins = new ArrayList<>();
        Double above = null;
        for (Double edge : edges.getOrDefault(component, List.of())) {
            bins.add(new Bin(above, edge));
            above = edge;
        }
        bins.add(new Bin(above, null));
        return bins;
    }
}
