package org.headroom.adequacy.network;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Tests many states at once on a spanning forest of the strongest links, with no flows. A state that passes is surely
 * served; on a mesh, one that fails may be served too. Going zone by zone across all the states lets the processor work on
 * several at a time. It is for one thread.
 */
public final class Screen {
    private final Network network;

    /** Zones with the leaves first, and each one's arc toward its root, or -1. */
    private final int[] leavesFirst;

    private final int[] arcToParent;
    private final long[][] margins;
    private final long[][] limits;

    /** Negative for a state that failed at any zone. */
    private final long[] verdicts;

    /** Every arc starts at its full limit in every state. */
    public Screen(Network network, int states) {
        long[] fullLimits = network.fullLimits();
        this.network = network;
        this.leavesFirst = new int[network.zones()];
        this.arcToParent = new int[network.zones()];
        this.margins = new long[network.zones()][states];
        this.limits = new long[network.arcs()][states];
        this.verdicts = new long[states];
        for (int arc = 0; arc < limits.length; arc++) {
            Arrays.fill(limits[arc], fullLimits[arc]);
        }
        growForest(arc -> fullLimits[arc] + fullLimits[arc ^ 1]);
    }

    /** Prim's algorithm, for the greatest capacity. */
    private void growForest(IntToLongFunction strength) {
        long reached = 0;
        for (int placed = 0; placed < leavesFirst.length; placed++) {
            int best = -1;
            for (int arc = 0; arc < network.arcs(); arc++) {
                if (network.enters(arc, reached)
                        && (best < 0 || strength.applyAsLong(arc) > strength.applyAsLong(best))) {
                    best = arc;
                }
            }
            int zone = best < 0 ? Long.numberOfTrailingZeros(~reached) : network.tail(best);
            arcToParent[zone] = best;
            leavesFirst[leavesFirst.length - 1 - placed] = zone;
            reached |= 1L << zone;
        }
    }

    /** The zone's supply less its load in each state, to be filled in before every {@link #run}. */
    public long[] margins(int zone) {
        return margins[zone];
    }

    /** The arc's limit in each state, to be filled in where it is not the full one. */
    public long[] limits(int arc) {
        return limits[arc];
    }

    public void run(int from, int to) {
        Arrays.fill(verdicts, from, to, 0);
        for (int zone : leavesFirst) {
            long[] own = margins[zone];
            int arc = arcToParent[zone];
            if (arc < 0) {
                long[] failed = verdicts;
                for (int i = from; i < to; i++) {
                    failed[i] |= own[i];
                }
            } else {
                passUp(own, margins[network.head(arc)], limits[arc], limits[arc ^ 1], from, to);
            }
        }
    }

    private void passUp(long[] own, long[] parent, long[] exportLimits, long[] importLimits, int from, int to) {
        // The compiler turns these into vector instructions only while each is this short.
        long[] failed = verdicts;
        for (int i = from; i < to; i++) {
            failed[i] |= own[i] + importLimits[i];
        }
        for (int i = from; i < to; i++) {
            long excess = own[i] - exportLimits[i];
            // The lesser of the margin and the limit, without a branch.
            parent[i] += exportLimits[i] + (excess & (excess >> 63));
        }
    }

    public boolean couldBeShort(int state) {
        return verdicts[state] < 0;
    }

    /** The first state from this one on that could be short, or else the end. */
    public int next(int from, int end) {
        int state = from;
        while (state < end && verdicts[state] >= 0) {
            state++;
        }
        return state;
    }
}
