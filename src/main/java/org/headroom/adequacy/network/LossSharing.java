package org.headroom.adequacy.network;

import java.util.Arrays;

/**
 * Shares unserved load among zones. A zone serves itself first, so one with enough of its own never sheds. Those that lack
 * supply lose equal shares of what they lack, as far as the ties allow. That outcome is unique, so no order matters.
 */
public final class LossSharing {
    private final Network network;
    private final MaxFlow flow;
    private final long[] margins;
    private final long[] trial;
    private final double[] unserved;

    public LossSharing(Network network) {
        this.network = network;
        this.flow = new MaxFlow(network);
        this.margins = new long[network.zones()];
        this.trial = new long[network.zones()];
        this.unserved = new double[network.zones()];
    }

    /** Each zone's unserved watts, given the {@link MaxFlow#shortZones}. The array is reused by the next call. */
    public double[] unserved(long[] ownMargins, long[] limits, long shortZones) {
        System.arraycopy(ownMargins, 0, margins, 0, margins.length);
        Arrays.fill(unserved, 0);
        fillTies(~shortZones, shortZones, limits);
        share(shortZones, ownMargins, limits);
        return unserved;
    }

    /** Tries one share for the whole area. If tie limits forbid it, splits the area at those ties and shares within each part. */
    private void share(long area, long[] ownMargins, long[] limits) {
        long missing = 0;
        long deficit = 0;
        long deficient = 0;
        for (long left = area; left != 0; left &= left - 1) {
            int zone = Long.numberOfTrailingZeros(left);
            missing -= margins[zone];
            deficit -= Math.min(0, ownMargins[zone]);
            deficient |= ownMargins[zone] < 0 ? 1L << zone : 0;
        }
        if (deficient == 0) {
            return;
        }
        double share = Math.max(0, (double) missing / deficit);
        for (int zone = 0; zone < margins.length; zone++) {
            if (Network.holds(deficient, zone)) {
                unserved[zone] = share * -ownMargins[zone];
            }
            // One watt of tolerance, so that rounding cannot make an exact fit look short.
            trial[zone] = margins[zone] + (Network.holds(deficient, zone) ? (long) unserved[zone] + 1 : 0);
        }
        long constrained = Long.bitCount(deficient) == 1 ? 0 : flow.shortZones(trial, limits, area);
        if (constrained != 0 && constrained != area) {
            fillTies(area & ~constrained, constrained, limits);
            share(constrained, ownMargins, limits);
            share(area & ~constrained, ownMargins, limits);
        }
    }

    /** Every arc into a short area runs at its limit. */
    private void fillTies(long from, long to, long[] limits) {
        for (int arc = 0; arc < limits.length; arc++) {
            if (Network.holds(from, network.tail(arc)) && Network.holds(to, network.head(arc))) {
                margins[network.tail(arc)] -= limits[arc];
                margins[network.head(arc)] += limits[arc];
            }
        }
    }
}
