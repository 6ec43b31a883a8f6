package org.headroom.capacity.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Areas that name their parents, checked to nest. */
public final class AreaTree<T extends AreaTree.Area> {
    private static final int MAX_AREAS = 100;

    /** An area, and the name of the one directly around it. */
    public interface Area {
        String name();

        @Nullable
        String parent();
    }

    private final List<T> areas;
    private final Map<String, T> byName;

    /** They are the field {@code areas} of a request. */
    public AreaTree(List<T> areas) {
        Quantities.requireAtMost("areas", areas, MAX_AREAS);
        Names.requireDistinct("areas", areas, Area::name);
        if (areas.isEmpty()) {
            throw new InvalidValueException("areas", "Give at least one area.");
        }
        this.areas = List.copyOf(areas);
        this.byName = areas.stream().collect(Collectors.toMap(Area::name, area -> area));
        Fields.check("areas", areas, area -> {
            Names.requireName("name", area.name());
            if (area.parent() != null) {
                named("parent", area.parent());
            }
        });
        Fields.check("areas", areas, area -> {
            if (outward(area).size() > areas.size()) {
                throw new InvalidValueException(
                        "parent",
                        "Following parents from here goes round in a circle. Leave the outermost area's parent out.");
            }
        });
    }

    public List<T> areas() {
        return areas;
    }

    public T named(String field, String name) {
        T area = byName.get(name);
        if (area == null) {
            throw new InvalidValueException(
                    field,
                    InvalidValueException.quote(name) + " is not among the areas. Use one of "
                            + Names.list(areas.stream().map(Area::name).toList()) + ".");
        }
        return area;
    }

    /** The area, and then each around it. */
    public List<T> outward(T area) {
        List<T> chain = new ArrayList<>();
        for (T next = area;
                next != null && chain.size() <= areas.size();
                next = next.parent() == null ? null : byName.get(next.parent())) {
            chain.add(next);
        }
        return chain;
    }

    public List<T> outermost() {
        return areas.stream().filter(area -> area.parent() == null).toList();
    }

    public T requireOneOutermost() {
        if (outermost().size() > 1) {
            throw new InvalidValueException(
                    "areas/" + areas.indexOf(outermost().get(1)) + "/parent",
                    "Only the whole state may lack a parent. Give this area one.");
        }
        return outermost().get(0);
    }

    /** A quantity that includes its children's, less theirs. */
    public double own(T area, ToDoubleFunction<T> quantity) {
        return quantity.applyAsDouble(area)
                - areas.stream()
                        .filter(child -> area.name().equals(child.parent()))
                        .mapToDouble(quantity)
                        .sum();
    }

    public void requireHoldsChildren(String field, ToDoubleFunction<T> quantity) {
        Fields.check("areas", areas, area -> {
            if (own(area, quantity) < -1e-6) {
                throw new InvalidValueException(
                        field, "This is less than that of the areas inside it together. It must include theirs.");
            }
        });
    }

    /**
     * What load in an area pays for a month, in dollars. It buys its obligation there at that area's price, and then only
     * the rest of each wider obligation at that wider area's.
     */
    public double monthlyDollars(T area, ToDoubleFunction<T> obligationMw, ToDoubleFunction<T> price) {
        double dollars = 0;
        double boughtMw = 0;
        for (T wider : outward(area)) {
            dollars += (obligationMw.applyAsDouble(wider) - boughtMw) * 1_000 * price.applyAsDouble(wider);
            boughtMw = obligationMw.applyAsDouble(wider);
        }
        return dollars;
    }
}
