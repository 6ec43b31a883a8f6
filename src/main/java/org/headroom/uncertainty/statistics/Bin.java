package org.headroom.uncertainty.statistics;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** A range of the day-ahead forecast as a share of capacity. An edge belongs to the bin below it; no edge, no limit. */
public record Bin(@Nullable Double above, @Nullable Double upTo) {
    /** 934.16 of 4,670.8 MW is on the edge at 0.2, although the division gives slightly more. */
    static final double ROUNDING = 1e-12;

    public boolean holds(double share) {
        return (above == null || share > above + ROUNDING) && (upTo == null || share <= upTo + ROUNDING);
    }

    public boolean holdsEverything() {
        return above == null && upTo == null;
    }

    @Override
    public String toString() {
        if (upTo == null) {
            return above == null ? "all" : "above " + Quantities.plain(above);
        }
        return (above == null ? "up" : Quantities.plain(above)) + " to " + Quantities.plain(upTo);
    }
}
