package org.headroom.adequacy.network;

import java.util.Arrays;

/**
 * Tests many states at once on a spanning forest of the strongest links, with no flows. A state that passes is surely
 * served; on a mesh, one that fails may be served too. Going zone by zone across all the states lets the processor work on
 * several at a time. It is for one thread.
 */
public final class AdequacyScreen {
    private final Network network;

    private final SpanningForest forest;
    private final long[][] margins;
    private final long[][] limits;

    /** Negative for a state that failed at any zone. */
    private final long[] failures;

    /** Every arc starts at its full limit in every state. */
    public AdequacyScreen(Network network, int states) {
        long[] fullLimits = network.fullLimits();
        this.network = network;
        this.forest = new SpanningForest(network);
        this.margins = new long[network.zones()][states];
        this.limits = new long[network.arcs()][states];
        this.failures = new long[states];
        for (int arc = 0; arc < limits.length; arc++) {
            Arrays.fill(limits[arc], fullLimits[arc]);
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
        Arrays.fill(failures, from, to, 0);
        for (int place = 0; place < margins.length; place++) {
            int zone = forest.zoneAt(place);
            long[] own = margins[zone];
            int arc = forest.arcToParent(zone);
            if (arc < 0) {
                long[] failed = failures;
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
        long[] failed = failures;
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
        return failures[state] < 0;
    }

    /** The first state from this one on that could be short, or else the end. */
    public int next(int from, int end) {
        int state = from;
        while (state < end && failures[state] >= 0) {
            state++;
        }
        return state;
    }
}
