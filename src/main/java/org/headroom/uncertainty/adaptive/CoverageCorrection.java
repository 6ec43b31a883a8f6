package org.headroom.uncertainty.adaptive;

import org.headroom.uncertainty.requirement.Percentile;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * One percentile's z-score in one region. It starts at the normal score, and has two corrections.
 *
 * <p>A slow one rises after a day with too many misses and falls after one with too few, so that coverage tends to the percentile whatever
 * the errors' tails. This is adaptive conformal inference. A quick one is a CUSUM: it is zero until several days running have missed too
 * often, as they do when the forecast has changed for the worse.
 */
final class CoverageCorrection {
    /** The share of the gap in coverage that a day closes. A higher gain holds coverage tighter, but follows noise. */
    private static final double DAILY_GAIN = 0.01;

    // The gain starts higher and falls to that, as in Robbins and Monro's method, so that skewed errors are met within
    // weeks.
    private static final double EARLY_GAIN = 2;
    private static final double EARLY_DAYS = 30;

    /** The normal density near 0.99. Further out, one miss would move the z-score without limit. */
    private static final double MIN_DENSITY = 0.025;

    /** Where the floor at zero covers more than was asked, the z-score would otherwise fall for ever. */
    private static final double MAX_CORRECTION = 3;

    // The CUSUM counts a day's misses in multiples of those expected. One storm cannot pass the threshold, and three
    // bad days do.
    private static final double MAX_FROM_ONE_DAY = 4;
    private static final double DAILY_ALLOWANCE = 1.6;
    private static final double THRESHOLD = 6;
    private static final double Z_PER_EXCESS = 0.125;

    private final Percentile percentile;
    private final double normalScore;
    private final double density;
    private double slowCorrection;
    private double cusum;
    private int days;

    CoverageCorrection(Percentile percentile) {
        this.percentile = percentile;
        this.normalScore = percentile.zScore();
        this.density = Math.max(new NormalDistribution().density(normalScore), MIN_DENSITY);
    }

    Percentile percentile() {
        return percentile;
    }

    double zScore() {
        return normalScore + slowCorrection + Z_PER_EXCESS * Math.max(0, cusum - THRESHOLD);
    }

    void afterDay(int hours, int uncovered) {
        if (hours == 0) {
            return;
        }
        double step = Math.max(DAILY_GAIN, EARLY_GAIN / (EARLY_DAYS + days++)) / density;
        double expected = (1 - percentile.share()) * hours;
        slowCorrection = Math.max(
                -MAX_CORRECTION, Math.min(MAX_CORRECTION, slowCorrection + step * (uncovered - expected) / 24));
        double excess = Math.min(uncovered / expected, MAX_FROM_ONE_DAY) - DAILY_ALLOWANCE;
        cusum = Math.max(0, Math.min(THRESHOLD + MAX_CORRECTION / Z_PER_EXCESS, cusum + excess));
    }
}
