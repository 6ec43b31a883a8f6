package org.headroom.market.voll;

import org.headroom.grid.Quantities;
import org.hipparchus.special.Erf;

/**
 * A normal error, signed so that a positive one uses reserves. Only its positive part counts.
 *
 * @param meanMw The error's mean, in MW.
 * @param standardDeviationMw The error's standard deviation, in MW.
 */
public record NormalError(double meanMw, double standardDeviationMw) {
    static final NormalError NONE = new NormalError(0, 0);

    public NormalError {
        Quantities.requireSignedMw("meanMw", meanMw);
        Quantities.requireMw("standardDeviationMw", standardDeviationMw);
    }

    /** The chance that its positive part is above so many MW. */
    double chanceAbove(double mw) {
        if (mw < 0) {
            return 1;
        } else if (standardDeviationMw == 0) {
            return meanMw > mw ? 1 : 0;
        }
        return Erf.erfc((mw - meanMw) / standardDeviationMw / Math.sqrt(2)) / 2;
    }

    double density(double mw) {
        double z = (mw - meanMw) / standardDeviationMw;
        return StrictMath.exp(-z * z / 2) / (standardDeviationMw * Math.sqrt(2 * Math.PI));
    }
}
