package org.headroom.adequacy.simulation;

import org.headroom.adequacy.system.StepSeries;

/**
 * Outages whose rate changes through the year. In each hour the chance of failing is the one whose steady state is that hour's share of time
 * out, so the share follows a change with a lag of about the repair time. The chain runs forward from the first hour's steady state.
 */
final class VaryingOutageChain {

    /** Takes an outage, which is full or a derating. */
    interface Outages {
        void add(int startHour, int endHour, boolean fullOutage);
    }

    private final StepSeries out;
    private final double derated;

    /** By run: the hazard of failing, and that of being repaired, in each hour. */
    private final double[] failing;

    private final double[] repairing;

    VaryingOutageChain(Equipment.Rates rates) {
        out = rates.out();
        derated = rates.derated();
        failing = new double[out.runs()];
        repairing = new double[out.runs()];
        for (int run = 0; run < out.runs(); run++) {
            double share = unavailableShare(run);
            // Past the share at which it fails every hour, repairs slow down instead.
            double repair = Math.min(1 / rates.meanRepairHours(), (1 - share) / share);
            failing[run] = 1 / RandomStream.scaleOf(share == 1 ? 1 : repair * share / (1 - share));
            repairing[run] = repair == 0 ? 0 : 1 / RandomStream.scaleOf(repair);
        }
    }

    private double unavailableShare(int run) {
        return Math.min(1, out.value(run) + derated);
    }

    void sample(RandomStream random, int endHour, Outages outages) {
        int start = random.nextDouble() < unavailableShare(0) ? 0 : nextChange(0, failing, random);
        while (start < endHour) {
            int run = out.runOf(start);
            boolean fullOutage = random.nextDouble() * unavailableShare(run) < out.value(run);
            int end = nextChange(start, repairing, random);
            outages.add(start, end, fullOutage);
            start = nextChange(end, failing, random);
        }
    }

    /** The first later hour by which the hazards add up to an exponential draw, or the end of the year. */
    private int nextChange(int hour, double[] hazards, RandomStream random) {
        double left = random.exponential();
        for (int run = out.runOf(hour + 1); run < out.runs(); run++) {
            int from = Math.max(hour + 1, out.start(run));
            if (hazards[run] > 0) {
                double hours = left / hazards[run];
                if (hours < out.end(run) - from) {
                    return from + (int) hours;
                }
                left -= hazards[run] * (out.end(run) - from);
            }
        }
        return out.end(out.runs() - 1);
    }
}
