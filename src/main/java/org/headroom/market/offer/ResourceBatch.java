package org.headroom.market.offer;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;

/** The rows of resources that one request brings. Later rows revise earlier ones. */
public final class ResourceBatch {
    /** Every commitment reads the whole table. */
    public static final int MAX_RESOURCES = 20_000;

    private final SortedMap<String, ResourceParameters> byName = new TreeMap<>();
    private final SortedSet<String> conflicting = new TreeSet<>();

    public void add(ResourceParameters row) {
        byName.merge(row.name(), row, (earlier, later) -> {
            if (!earlier.revisedBy(later).equals(later.revisedBy(earlier))) {
                conflicting.add(row.name());
            }
            return earlier.revisedBy(later);
        });
        requireRoomFor(byName.size());
    }

    public static void requireRoomFor(int resources) {
        if (resources > MAX_RESOURCES) {
            throw new InvalidValueException(
                    "",
                    "The table of resources may hold " + MAX_RESOURCES + ", and this is past that. Check the names.");
        }
    }

    public Collection<ResourceParameters> rows() {
        return Collections.unmodifiableCollection(byName.values());
    }

    public List<Warning> warnings() {
        return Warning.naming(
                        MarketWarningCode.LAST_ROW_KEPT,
                        "resource(s) have several rows with different values, of which the last were kept",
                        conflicting)
                .stream()
                .toList();
    }
}
