package org.headroom.capacity.obligation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.capacity.auction.AreaTree;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;

/** Who serves how much load, and where. */
final class LseLoads {
    private record Place(String district, String area) {}

    private final AreaTree<ObligationArea> tree;
    private final Map<String, Double> givenMw;
    private final Map<Place, SortedMap<String, Double>> loadsMw = new LinkedHashMap<>();

    LseLoads(AreaTree<ObligationArea> tree, List<LseLoad> loads) {
        this.tree = tree;
        Fields.check("loads", loads, load -> {
            tree.named("area", load.area());
            if (loadsMw.computeIfAbsent(new Place(load.district(), load.area()), first -> new TreeMap<>())
                            .put(load.lse(), load.peakLoadMw())
                    != null) {
                throw new InvalidValueException(
                        "lse", "This entity already has a load in this district and area. Add the two together.");
            }
        });
        this.givenMw = byDistrict();
    }

    /** Section 5.11.1: the district's total stays as it was, so load that leaves is spread over what remains. */
    void apply(LoadShift shift) {
        SortedMap<String, Double> place =
                loadsMw.getOrDefault(new Place(shift.district(), shift.area()), new TreeMap<>());
        Double servedMw = place.get(shift.from());
        if (servedMw == null) {
            throw new InvalidValueException(
                    "from",
                    InvalidValueException.quote(shift.from())
                            + " has no load in this district and area. Check all three names.");
        }
        Quantities.requireBetween(
                "peakLoadMw",
                shift.peakLoadMw(),
                0,
                Quantities.round(servedMw),
                "The losing entity serves no more there by that date.");
        place.put(shift.from(), Math.max(0, servedMw - shift.peakLoadMw()));
        if (shift.to() != null) {
            place.merge(shift.to(), shift.peakLoadMw(), Double::sum);
        } else if (shift.peakLoadMw() > 0 && requireNonNull(byDistrict().get(shift.district())) < 1e-6) {
            throw new InvalidValueException(
                    "peakLoadMw",
                    "This leaves no load in the district to bear its share. Name the entity that takes it on, in to.");
        }
    }

    /** By district, how much of its given load each MW that remains stands for. */
    Map<String, Double> scales() {
        Map<String, Double> scales = byDistrict();
        scales.replaceAll((district, mw) -> mw == 0 ? 0 : requireNonNull(givenMw.get(district)) / mw);
        return scales;
    }

    /** Each entity's load in the area, with each district scaled to its given load. */
    SortedMap<String, Double> in(ObligationArea area) {
        Map<String, Double> scales = scales();
        SortedMap<String, Double> byEntity = new TreeMap<>();
        loadsMw.forEach((place, entities) -> {
            double scale = requireNonNull(scales.get(place.district));
            if (tree.outward(tree.named("area", place.area)).contains(area)) {
                entities.forEach((entity, mw) -> byEntity.merge(entity, scale * mw, Double::sum));
            }
        });
        return byEntity;
    }

    private Map<String, Double> byDistrict() {
        Map<String, Double> mw = new HashMap<>();
        loadsMw.forEach((place, entities) -> mw.merge(place.district, total(entities), Double::sum));
        return mw;
    }

    static double total(Map<String, Double> mw) {
        return mw.values().stream().mapToDouble(each -> each).sum();
    }
}
