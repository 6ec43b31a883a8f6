package org.headroom.adequacy.system;

import java.util.List;
import java.util.stream.DoubleStream;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;

/**
 * Output that is the same in every simulated year, such as wind or a fixed import.
 *
 * @param name Unique among the profiles.
 * @param zone The name of its zone.
 * @param capacityMw The profile's installed capacity, in MW.
 * @param outputMw The profile's output in each hour, in MW, up to its capacity. A negative value draws power.
 */
public record Profile(String name, String zone, double capacityMw, List<Double> outputMw) {
    public Profile {
        Names.requireName("name", name);
        Quantities.requireMw("capacityMw", capacityMw);
        outputMw = HourlySeries.checked(
                "outputMw", outputMw, -Quantities.MAX_MW, capacityMw, "Give it in MW, no higher than capacityMw.");
    }

    /** From its output in each hour as a share of its capacity. */
    public static Profile shaped(String name, String zone, double capacityMw, DoubleStream shares) {
        return new Profile(
                name,
                zone,
                capacityMw,
                shares.mapToObj(share -> Math.min(capacityMw, Quantities.round(share * capacityMw)))
                        .toList());
    }
}
