package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * How fast a resource's energy may change. A limit that is left out is none.
 *
 * @param upMwPerMin The fastest rise, in MW a minute.
 * @param downMwPerMin The fastest fall, in MW a minute.
 * @param initialMw The output when the first interval begins, in MW, with 0 for offline. Without it, that interval is free.
 * @param startupMw The most energy, regulation and reserve together in the first interval online, in MW. It never bars minMw.
 * @param shutdownMw The most energy, regulation and reserve together in the last interval online, in MW. It never bars minMw.
 * @param startStopMinutes The minutes of ramp above minMw that a start or a stop is allowed, where that is more than the interval's
 *     length. With commitmentFrom, by default the length of the day-ahead intervals.
 * @param sharedWithReserve Whether regulation and reserve, while online, count against the interval's ramp up. By default false.
 */
public record Ramp(
        @Nullable Double upMwPerMin,
        @Nullable Double downMwPerMin,
        @Nullable Double initialMw,
        @Nullable Double startupMw,
        @Nullable Double shutdownMw,
        @Nullable Double startStopMinutes,
        @Nullable Boolean sharedWithReserve) {

    public static final Ramp NONE = of(null, null, null);

    public Ramp {
        Quantities.requireMwPerMinute("upMwPerMin", upMwPerMin);
        Quantities.requireMwPerMinute("downMwPerMin", downMwPerMin);
        Quantities.requireSignedMw("initialMw", initialMw);
        Quantities.requireMw("startupMw", startupMw);
        Quantities.requireMw("shutdownMw", shutdownMw);
        Quantities.requireBetween("startStopMinutes", startStopMinutes, 0, 1440, "Give it in minutes.");
    }

    public static Ramp of(@Nullable Double upMwPerMin, @Nullable Double downMwPerMin, @Nullable Double initialMw) {
        return new Ramp(upMwPerMin, downMwPerMin, initialMw, null, null, null, null);
    }

    public Ramp startingAt(double mw) {
        return new Ramp(upMwPerMin, downMwPerMin, mw, startupMw, shutdownMw, startStopMinutes, sharedWithReserve);
    }

    /** Unless it has its own. */
    public Ramp withStartStopMinutes(double minutes) {
        return new Ramp(
                upMwPerMin,
                downMwPerMin,
                initialMw,
                startupMw,
                shutdownMw,
                requireNonNullElse(startStopMinutes, minutes),
                sharedWithReserve);
    }

    public boolean hasLimit() {
        return upMwPerMin != null || downMwPerMin != null || startupMw != null || shutdownMw != null;
    }

    public boolean reserveUsesRamp() {
        return requireNonNullElse(sharedWithReserve, false);
    }
}
