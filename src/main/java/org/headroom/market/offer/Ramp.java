package org.headroom.market.offer;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * How fast a resource's energy may change. A rate that is left out is no limit.
 *
 * @param upMwPerMin The fastest rise, in MW a minute.
 * @param downMwPerMin The fastest fall, in MW a minute.
 * @param initialMw Its output when the first interval begins, in MW, with 0 for offline. Without it, that interval is free.
 */
public record Ramp(
        @Nullable Double upMwPerMin,
        @Nullable Double downMwPerMin,
        @Nullable Double initialMw) {
    public Ramp {
        Quantities.requireMwPerMinute("upMwPerMin", upMwPerMin);
        Quantities.requireMwPerMinute("downMwPerMin", downMwPerMin);
        Quantities.requireSignedMw("initialMw", initialMw);
    }

    public boolean hasLimit() {
        return upMwPerMin != null || downMwPerMin != null;
    }
}
