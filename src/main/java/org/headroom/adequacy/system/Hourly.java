package org.headroom.adequacy.system;

import java.util.List;
import org.headroom.grid.Quantities;

/** A series with one value for each hour of the year. */
final class Hourly {
    private Hourly() {}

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
