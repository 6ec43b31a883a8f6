package org.headroom.uncertainty.requirement;

import org.headroom.grid.Quantities;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** The share of hours whose error the requirement is meant to cover. */
public record Percentile(double share) {
    private static final NormalDistribution STANDARD_NORMAL = new NormalDistribution();
    public static final Percentile NYISO = new Percentile(0.95);

    public Percentile {
        Quantities.requireBetween("percentile", share, 0.000001, 0.999999, "Give a fraction, such as 0.95.");
    }

    public static Percentile orDefault(@Nullable Double share) {
        return share == null ? NYISO : new Percentile(share);
    }

    public double zScore() {
        return STANDARD_NORMAL.inverseCumulativeProbability(share);
    }
}
