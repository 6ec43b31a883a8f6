package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * An area with no transmission limits inside it. One with no load or units is a junction.
 *
 * @param name Any name, unique among the zones.
 * @param loadMw The zone's load in each hour, in MW. Every series in the system has the same length.
 * @param loadMultipliers What the zone's load is multiplied by in each load bin. By default 1 in all.
 * @param emergencyMw Emergency supply that is always available and is not installed capacity, in MW. By default 0.
 * @param external Whether the zone is a neighbour, which serves its own load first, exports its surplus, and counts in no index and no
 *     installed capacity. By default false.
 */
public record SystemZone(
        String name,
        @Nullable List<Double> loadMw,
        @Nullable List<Double> loadMultipliers,
        @Nullable Double emergencyMw,
        @Nullable Boolean external) {
    public SystemZone {
        Names.requireName("name", name);
        Quantities.requireMw("emergencyMw", emergencyMw);
        loadMw = loadMw == null ? null : HourlySeries.checked("loadMw", loadMw, 0, Quantities.MAX_MW, "Give it in MW.");
        if (loadMultipliers != null) {
            for (int bin = 0; bin < loadMultipliers.size(); bin++) {
                Quantities.requireBetween(
                        "loadMultipliers/" + bin, loadMultipliers.get(bin), 0, 10, "Give a factor, such as 1.04.");
            }
            loadMultipliers = List.copyOf(loadMultipliers);
        }
    }

    public boolean countsInIndices() {
        return !requireNonNullElse(external, false);
    }

    public double loadMwIn(int hour) {
        return loadMw == null ? 0 : loadMw.get(hour);
    }

    public double multiplierIn(int bin) {
        return loadMultipliers == null ? 1 : loadMultipliers.get(bin);
    }
}
