package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.Fields;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * One year's weather, as the load and output that it brings. Every simulated year is evaluated in every weather year and load bin.
 *
 * @param name Unique among the weather years, such as 2013.
 * @param probability How likely this weather is. All add up to 1.
 * @param loadMw Hourly load by zone, in MW. A zone left out has its usual load.
 * @param outputMw Hourly output by profile, in MW. A profile left out has its usual output.
 */
public record WeatherYear(
        String name,
        double probability,
        @Nullable Map<String, List<Double>> loadMw,
        @Nullable Map<String, List<Double>> outputMw) {

    public WeatherYear {
        Names.requireName("name", name);
        Quantities.requireBetween("probability", probability, 0, 1, "Give a probability as a fraction.");
        loadMw = checked("loadMw", loadMw, 0);
        outputMw = checked("outputMw", outputMw, -Quantities.MAX_MW);
    }

    private static @Nullable Map<String, List<Double>> checked(
            String field, @Nullable Map<String, List<Double>> series, double leastMw) {
        if (series == null || series.isEmpty()) {
            return null;
        }
        Map<String, List<Double>> checked = new TreeMap<>();
        series.forEach((key, mw) -> checked.put(
                key, HourlySeries.checked(field + Fields.step(key), mw, leastMw, Quantities.MAX_MW, "Give it in MW.")));
        return Collections.unmodifiableMap(checked);
    }

    public Map<String, List<Double>> loads() {
        return requireNonNullElse(loadMw, Map.of());
    }

    public Map<String, List<Double>> outputs() {
        return requireNonNullElse(outputMw, Map.of());
    }
}
