package org.headroom.adequacy.simulation;

import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.system.StepSeries;

/** What an outage takes from one column: a zone, an arc, a store or a demand response. */
final class CapacityLoss {
    final int column;

    private final StepSeries mw;
    private final long leftWatts;
    private final long mostWatts;
    private final boolean varies;

    /**
     * @param mw in each hour of the year. A unit has none while it is out as planned, since it cannot lose its capacity twice
     * @param leftWatts what a derating leaves
     */
    CapacityLoss(int column, StepSeries mw, long leftWatts) {
        this.column = column;
        this.mw = mw;
        this.leftWatts = leftWatts;
        this.mostWatts = Watts.of(mw.max());
        this.varies = mw.runs() > 1;
    }

    boolean varies() {
        return varies;
    }

    /** In any hour of the year. */
    long mostWatts(boolean fullOutage) {
        return lost(mostWatts, fullOutage);
    }

    private long lost(long watts, boolean fullOutage) {
        return fullOutage ? watts : Math.max(0, watts - leftWatts);
    }

    /** Marks what is lost in some hours of a day, which count from its midnight, less what was already counted. */
    void mark(int midnight, int start, int end, boolean fullOutage, long countedWatts, DayChanges changes) {
        for (int run = mw.runOf(midnight + start); run < mw.runs() && mw.start(run) < midnight + end; run++) {
            changes.add(
                    column,
                    Math.max(start, mw.start(run) - midnight),
                    Math.min(end, mw.end(run) - midnight),
                    lost(Watts.of(mw.value(run)), fullOutage) - countedWatts);
        }
    }
}
