package org.headroom.capacity;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Range checks for the shares of peak load that requirements are given in. An absent value passes. */
public final class PeakShares {
    public static final double MIN_IRM = -0.9;
    public static final double MAX_IRM = 3;
    public static final double MAX_LCR = 5;

    private PeakShares() {}

    public static void requireIrm(@Nullable Double irm) {
        Quantities.requireBetween("irm", irm, MIN_IRM, MAX_IRM, "Give a fraction: 18% is 0.18.");
    }

    public static void requireLcr(String field, @Nullable Double lcr) {
        Quantities.requireBetween(field, lcr, 0, MAX_LCR, "Give a fraction: 80% is 0.8.");
    }
}
