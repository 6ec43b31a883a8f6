package org.headroom.market.voll;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Generators that can trip, each on its own. Leave wind and solar out: their risk is in the net-load error.
 *
 * @param name For your own reference.
 * @param capacityMw The MW lost if one trips, taken to the nearest tenth.
 * @param count How many are alike. By default 1.
 * @param participationFactor The share of the time that this kind of capacity is online.
 * @param mstuoHours The generator's mean service time to unplanned outage, in hours.
 */
public record GeneratorRisk(
        @Nullable String name,
        double capacityMw,
        @Nullable Integer count,
        double participationFactor,
        double mstuoHours) {
    static final int MAX_UNITS = 5_000;

    public GeneratorRisk {
        if (name != null) {
            Names.requireName("name", name);
        }
        Quantities.requireMw("capacityMw", capacityMw);
        Quantities.requireBetween("count", count, 1, MAX_UNITS, "Give a number of units.");
        Quantities.requireBetween("participationFactor", participationFactor, 0, 1, "Give a fraction, such as 0.6.");
        Quantities.requireBetween(
                "mstuoHours", mstuoHours, 1, 1e7, "Give the service hours between unplanned outages.");
    }

    int units() {
        return requireNonNullElse(count, 1);
    }

    double outageProbability(double recoveryHours) {
        return -StrictMath.expm1(-participationFactor * recoveryHours / mstuoHours);
    }
}
