package org.headroom.market.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;

/**
 * The range of energy above its minimum that a resource can have reached by the end of an interval.
 *
 * @param unknown whether its output is not given, so that the next step is free
 */
public record ReachableOutput(boolean runs, double minimumMw, double lowestMw, double highestMw, boolean unknown) {

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final double ROUNDING_MW = 1e-9;

    /** Before the first interval, and so before any change to the resource. */
    public static ReachableOutput initial(Resource base) {
        double minimumMw = base.lowestMw();
        Double initialMw = base.ramp() == null ? null : base.ramp().initialMw();
        if (initialMw == null) {
            return new ReachableOutput(true, minimumMw, 0, 0, true);
        }
        boolean runs = initialMw != 0 || (minimumMw <= 0 && base.runs());
        double aboveMw = runs ? Math.max(0, initialMw - minimumMw) : 0;
        return new ReachableOutput(runs, Math.min(minimumMw, initialMw), aboveMw, aboveMw, false);
    }

    public RampStep into(Resource next, Duration elapsed) {
        Ramp ramp = unknown || next.ramp() == null ? Ramp.NONE : next.ramp();
        double upRate = requireNonNullElse(ramp.upMwPerMin(), UNLIMITED);
        double downRate = requireNonNullElse(ramp.downMwPerMin(), UNLIMITED);
        double minutes = elapsed.toMillis() / 60_000.0;
        double transitionMinutes = Math.max(minutes, requireNonNullElse(ramp.startStopMinutes(), 0.0));
        double nextMinimumMw = next.lowestMw();
        RampStep.Transition start = RampStep.Transition.of(transitionMinutes * upRate, ramp.startupMw(), nextMinimumMw);
        RampStep.Transition stop = RampStep.Transition.of(transitionMinutes * downRate, ramp.shutdownMw(), minimumMw);
        if (ramp.reserveUsesRamp() && nextMinimumMw >= 0) {
            start = new RampStep.Transition(start.energyMw(), start.energyMw());
        }
        boolean starts = !runs && next.runs();
        boolean stops = runs && !next.runs();
        double upMw = starts ? start.energyMw() : minutes * upRate;
        double downMw = stops ? stop.energyMw() : minutes * downRate;

        // Storage starts and stops at zero, and not at its minimum, which is full charging.
        double knownMw = runs && next.runs()
                ? nextMinimumMw - minimumMw
                : (next.runs() ? Math.min(0, nextMinimumMw) : 0) - (runs ? Math.min(0, minimumMw) : 0);
        double neededUpMw = knownMw - highestMw;
        double neededDownMw = lowestMw - knownMw - next.offeredEnergyMw();
        double allowedUpMw = Math.max(upMw, neededUpMw);
        double allowedDownMw = Math.max(downMw, neededDownMw);
        ReachableOutput to = new ReachableOutput(
                next.runs(),
                nextMinimumMw,
                Math.max(0, lowestMw - knownMw - allowedDownMw),
                Math.min(next.offeredEnergyMw(), highestMw - knownMw + allowedUpMw),
                false);
        return new RampStep(
                starts ? minutes * upRate : allowedUpMw,
                stops ? minutes * downRate : allowedDownMw,
                start,
                stops ? stop.widenedTo(allowedDownMw, minimumMw) : stop,
                nextMinimumMw - minimumMw,
                knownMw,
                this,
                to,
                neededUpMw > upMw + ROUNDING_MW || neededDownMw > downMw + ROUNDING_MW);
    }
}
