package org.headroom.uncertainty;

import java.util.function.ToDoubleFunction;
import org.headroom.grid.Region;

/** MW for each of the five regions, with NaN where it is not known. Immutable. */
public final class RegionalMw {
    public static final RegionalMw UNKNOWN = of(region -> Double.NaN);

    private final double[] mw = new double[Region.ALL.size()];

    private RegionalMw(ToDoubleFunction<Region> value) {
        for (Region region : Region.ALL) {
            mw[region.ordinal()] = value.applyAsDouble(region);
        }
    }

    public static RegionalMw of(ToDoubleFunction<Region> value) {
        return new RegionalMw(value);
    }

    public boolean isKnownIn(Region region) {
        return !Double.isNaN(in(region));
    }

    public double in(Region region) {
        return mw[region.ordinal()];
    }

    public double statewide() {
        return in(Region.NYCA);
    }
}
