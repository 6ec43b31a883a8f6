package org.headroom.adequacy.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.StepSeries;
import org.jspecify.annotations.Nullable;

/**
 * A unit, tie, store or demand response as an hourly Markov chain: in service, derated or out. Each stay is drawn whole, so a year costs its few
 * dozen changes of state and not its 8,760 hours.
 */
final class Equipment {
    /** The hours wanted, from start up to end, and the hour that every chain starts from. */
    record Window(int start, int anchor, int end) {}

    /** The shares of time wholly out and derated. */
    record Rates(StepSeries out, double derated, double meanRepairHours) {

        static Rates of(int hours, @Nullable Double eford, @Nullable Double meanRepairHours) {
            return new Rates(
                    StepSeries.of(hours, hour -> requireNonNullElse(eford, 0.0)),
                    0,
                    requireNonNullElse(meanRepairHours, 1.0));
        }
    }

    /**
     * What an outage takes from one column of the log.
     *
     * @param mw in each hour. A unit has none while it is out as planned, since it cannot lose its capacity twice
     * @param deratedWatts what a derating leaves
     */
    record Loss(int column, StepSeries mw, long deratedWatts) {}

    private final long key;
    private final double outShare;
    private final double unavailableShare;
    private final double serviceScale;
    private final double repairScale;
    private final @Nullable VaryingChain varying;

    /** A unit's zone, or a tie's two arcs. */
    private final List<Loss> losses;

    // Most units lose the same in every hour, and keeping their path short lets the compiler inline it.
    private final boolean isPlain;
    private final int column;
    private final long outWatts;
    private final long deratedWatts;

    /** The name, with the seed, decides its outages. */
    Equipment(String name, Rates rates, List<Loss> losses) {
        this.key = RandomStream.keyOf(name);
        this.outShare = rates.out.max();
        this.unavailableShare = outShare + rates.derated;
        this.repairScale = outShare == 1 ? Double.POSITIVE_INFINITY : RandomStream.scaleOf(1 / rates.meanRepairHours);
        // In the steady state, as many fail in an hour as are repaired.
        double failing = unavailableShare / (1 - unavailableShare) / rates.meanRepairHours;
        this.serviceScale = outShare == 1 ? 0 : RandomStream.scaleOf(failing);
        // A rate that was given by the hour may be too high for that repair time, which only the general chain allows.
        this.varying = rates.out.runs() > 1 || (outShare < 1 && failing > 1.001) || unavailableShare > 1
                ? new VaryingChain(rates)
                : null;
        this.losses = losses;
        Loss first = losses.get(0);
        this.isPlain = losses.size() == 1 && first.mw.runs() == 1;
        this.column = first.column;
        this.outWatts = Watts.of(first.mw.max());
        this.deratedWatts = Math.max(0, outWatts - first.deratedWatts);
    }

    boolean canFail() {
        return unavailableShare > 0;
    }

    /** The most that it can lose. */
    long watts() {
        return outWatts;
    }

    /**
     * Draws the outages that touch the window. The chain starts in its steady state at the anchor and, being reversible, runs
     * both ways from there on two streams. So a narrower window only stops it sooner, and never changes what it draws.
     */
    void sample(RandomStream random, long yearKey, Window window, OutageLog log) {
        random.restart(yearKey, key);
        if (varying != null) {
            varying.sample(
                    random, window.end, (start, end, whole) -> lose(log, start, end, whole ? outWatts : deratedWatts));
            return;
        }
        long atAnchor = random.nextDouble() < unavailableShare ? wattsLost(random) : -1;
        int first = window.anchor + 1 - random.hours(atAnchor < 0 ? serviceScale : repairScale);
        int last = window.anchor + random.hours(atAnchor < 0 ? serviceScale : repairScale);
        if (atAnchor >= 0) {
            lose(log, first, last, atAnchor);
            first -= random.hours(serviceScale);
            last += random.hours(serviceScale);
        }
        while (last < window.end) {
            int end = last + random.hours(repairScale);
            lose(log, last, end, wattsLost(random));
            last = end + random.hours(serviceScale);
        }
        random.restart(yearKey, ~key);
        while (first > window.start) {
            int start = first - random.hours(repairScale);
            lose(log, start, first, wattsLost(random));
            first = start - random.hours(serviceScale);
        }
    }

    private long wattsLost(RandomStream random) {
        return outShare == unavailableShare || random.nextDouble() * unavailableShare < outShare
                ? outWatts
                : deratedWatts;
    }

    private void lose(OutageLog log, int start, int end, long watts) {
        if (isPlain) {
            log.add(column, start, end, watts);
        } else {
            loseByHour(log, Math.max(0, start), end, watts == outWatts);
        }
    }

    private void loseByHour(OutageLog log, int start, int end, boolean whole) {
        for (Loss loss : losses) {
            for (int run = loss.mw.runOf(start); run < loss.mw.runs() && loss.mw.start(run) < end; run++) {
                long watts = Watts.of(loss.mw.value(run)) - (whole ? 0 : loss.deratedWatts);
                if (watts > 0 && start < end) {
                    log.add(loss.column, Math.max(start, loss.mw.start(run)), Math.min(end, loss.mw.end(run)), watts);
                }
            }
        }
    }
}
