package org.headroom.uncertainty.adaptive;

import org.headroom.uncertainty.requirement.Percentile;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * One percentile's multiplier. It starts at the normal score, rises after a day with too many misses and falls after
 * one with too few, so coverage tends to the percentile whatever the errors' tails and however they move together.
 */
final class CoverageCorrection {
    /** The share of the gap in coverage that a day closes. Faster holds coverage tighter, and chases noise. */
    private static final double DAILY_GAIN = 0.02;

    /** The normal density near 0.99. Further out, one miss would move the multiplier without limit. */
    private static final double LEAST_DENSITY = 0.025;

    /** Where the floor at zero covers more than was asked, the multiplier would otherwise fall for ever. */
    private static final double LARGEST_CORRECTION = 3;

    private final Percentile percentile;
    private final double zScore;
    private final double step;
    private double correction;

    CoverageCorrection(Percentile percentile) {
        this.percentile = percentile;
        this.zScore = percentile.zScore();
        this.step = DAILY_GAIN / Math.max(new NormalDistribution().density(zScore), LEAST_DENSITY);
    }

    double multiplier() {
        return zScore + correction;
    }

    void afterDay(long hours, long uncovered) {
        double excessMisses = (uncovered - (1 - percentile.share()) * hours) / 24;
        correction = Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, correction + step * excessMisses));
    }
}
