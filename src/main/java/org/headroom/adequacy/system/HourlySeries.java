package org.headroom.adequacy.system;

import java.util.List;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** A series with one value for each hour of the year. */
final class HourlySeries {
    private HourlySeries() {}

    static @Nullable List<Double> checkedMw(String field, @Nullable List<Double> values) {
        return values == null ? null : checked(field, values, 0, Quantities.MAX_MW, "Give it in MW.");
    }

    /** Absent if there are none. */
    static <T> @Nullable List<T> optional(String field, @Nullable List<T> entries, int most) {
        if (entries == null || entries.isEmpty()) {
            return null;
        }
        Quantities.requireAtMost(field, entries, most);
        return List.copyOf(entries);
    }

    static List<Double> checked(String field, List<Double> values, double min, double max, String remedy) {
        Quantities.requireAtMost(field, values, PowerSystem.MAX_HOURS);
        for (int hour = 0; hour < values.size(); hour++) {
            double value = values.get(hour);
            if (!(value >= min && value <= max)) {
                Quantities.requireBetween(field + "/" + hour, value, min, max, remedy);
            }
        }
        return List.copyOf(values);
    }
}
