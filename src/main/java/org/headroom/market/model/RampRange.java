package org.headroom.market.model;

import java.util.List;

/** A range of energy above a resource's minimum. */
public record RampRange(double lowestMw, double highestMw) {

    /** For each interval, the range from which every later step can still be taken. */
    public static List<RampRange> thatKeepsLaterLimits(List<RampStep> steps) {
        RampRange[] ranges = new RampRange[steps.size()];
        RampRange allowed = new RampRange(0, Double.POSITIVE_INFINITY);
        for (int t = steps.size() - 1; t >= 0; t--) {
            RampStep step = steps.get(t);
            ranges[t] = allowed;
            double highestMw = Math.min(allowed.highestMw, step.to().highestMw());
            allowed = new RampRange(
                    Math.max(0, allowed.lowestMw + step.knownMw() - step.allowedUpMw()),
                    Math.max(0, highestMw + step.knownMw() + step.allowedDownMw()));
        }
        return List.of(ranges);
    }
}
