package org.headroom.market.clearing;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;

/**
 * The range of energy above its minimum that a resource can have reached by the end of an interval.
 *
 * @param unknown whether its output is not given, so that the next step is free
 */
public record RampReach(boolean runs, double minimumMw, double lowestMw, double highestMw, boolean unknown) {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING_MW = 1e-9;

    /** Before the first interval, and so before any change to the resource. */
    public static RampReach initial(Resource usual) {
        double minimumMw = requireNonNullElse(usual.minMw(), 0.0);
        Double initialMw = usual.ramp() == null ? null : usual.ramp().initialMw();
        if (initialMw == null) {
            return new RampReach(true, minimumMw, 0, 0, true);
        }
        double aboveMw = Math.max(0, initialMw - minimumMw);
        return new RampReach(initialMw != 0 || minimumMw <= 0, Math.min(minimumMw, initialMw), aboveMw, aboveMw, false);
    }

    public RampStep into(Resource next, Duration elapsed) {
        Ramp ramp = unknown || next.ramp() == null ? new Ramp(null, null, null) : next.ramp();
        double minutes = elapsed.toMillis() / 60_000.0;
        double upMw = minutes * requireNonNullElse(ramp.upMwPerMin(), UNLIMITED);
        double downMw = minutes * requireNonNullElse(ramp.downMwPerMin(), UNLIMITED);
        double nextMinimumMw = requireNonNullElse(next.minMw(), 0.0);
        // Storage starts and stops at zero, and not at its minimum, which is full charging.
        double knownMw = runs && next.runs()
                ? nextMinimumMw - minimumMw
                : (next.runs() ? Math.min(0, nextMinimumMw) : 0) - (runs ? Math.min(0, minimumMw) : 0);
        double neededUpMw = knownMw - highestMw;
        double neededDownMw = lowestMw - knownMw - next.offeredEnergyMw();
        double allowedUpMw = Math.max(upMw, neededUpMw);
        double allowedDownMw = Math.max(downMw, neededDownMw);
        RampReach to = new RampReach(
                next.runs(),
                nextMinimumMw,
                Math.max(0, lowestMw - knownMw - allowedDownMw),
                Math.min(next.offeredEnergyMw(), highestMw - knownMw + allowedUpMw),
                false);
        return new RampStep(
                allowedUpMw,
                allowedDownMw,
                nextMinimumMw - minimumMw,
                knownMw,
                this,
                to,
                neededUpMw > upMw + ROUNDING_MW || neededDownMw > downMw + ROUNDING_MW);
    }
}
