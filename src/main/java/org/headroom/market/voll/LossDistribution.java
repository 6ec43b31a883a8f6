package org.headroom.market.voll;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The chance that outages and errors together take more than a given reserve. NYISO samples it; this convolves it, as a
 * capacity outage table does, so there is no noise in the tail where the prices are.
 */
final class LossDistribution {
    static final int REACH_MW = 20_000;

    private static final int CELLS_PER_MW = 10;
    private static final double NEGLIGIBLE = 1e-15;
    private static final double DEVIATIONS_INTEGRATED = 8;
    private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(40);

    private final double[] chanceAbove = new double[REACH_MW * CELLS_PER_MW + 1];

    /** From here on every chance is negligible, and is left at zero. */
    private int reach;

    LossDistribution(NormalError one, NormalError other) {
        boolean oneIsWider = one.standardDeviationMw() >= other.standardDeviationMw();
        for (; reach < chanceAbove.length; reach++) {
            double mw = (double) reach / CELLS_PER_MW;
            double chance = oneIsWider ? sumAbove(one, other, mw) : sumAbove(other, one, mw);
            if (chance < NEGLIGIBLE) {
                break;
            }
            chanceAbove[reach] = chance;
        }
    }

    /** The narrow error is zero, or above the MW by itself, or in between and integrated over. */
    private static double sumAbove(NormalError wide, NormalError narrow, double mw) {
        if (narrow.standardDeviationMw() == 0) {
            return wide.chanceAbove(mw - Math.max(0, narrow.meanMw()));
        }
        double from = Math.max(0, narrow.meanMw() - DEVIATIONS_INTEGRATED * narrow.standardDeviationMw());
        double half = (Math.min(mw, narrow.meanMw() + DEVIATIONS_INTEGRATED * narrow.standardDeviationMw()) - from) / 2;
        double between = half <= 0
                ? 0
                : half
                        * QUADRATURE.integrate(at ->
                                narrow.density(from + half * (1 + at)) * wide.chanceAbove(mw - from - half * (1 + at)));
        return Math.min(1, (1 - narrow.chanceAbove(0)) * wide.chanceAbove(mw) + narrow.chanceAbove(mw) + between);
    }

    void addUnit(double capacityMw, double outageProbability) {
        int size = cell(capacityMw);
        reach = Math.min(chanceAbove.length, reach + size);
        for (int i = reach - 1; i >= 0; i--) {
            chanceAbove[i] += outageProbability * ((i < size ? 1 : chanceAbove[i - size]) - chanceAbove[i]);
        }
        while (reach > 0 && chanceAbove[reach - 1] < NEGLIGIBLE) {
            chanceAbove[--reach] = 0;
        }
    }

    double above(double mw) {
        return chanceAbove[cell(mw)];
    }

    /** The mean chance over a range, which is the MW expected to be lost in it for each MW of its width. */
    double meanAbove(double fromMw, double toMw) {
        return Arrays.stream(chanceAbove, cell(fromMw), cell(toMw)).average().orElseThrow();
    }

    private static int cell(double mw) {
        return (int) Math.round(mw * CELLS_PER_MW);
    }
}
