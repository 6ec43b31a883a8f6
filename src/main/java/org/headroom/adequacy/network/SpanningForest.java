package org.headroom.adequacy.network;

/** The strongest links that join a network's zones with no loop. Immutable. */
final class SpanningForest {
    /** Zones with the leaves first, and each one's arc toward its root, or -1. */
    private final int[] leavesFirst;

    private final int[] arcToParent;

    /** Prim's algorithm, for the greatest capacity. */
    SpanningForest(Network network) {
        long[] limits = network.fullLimits();
        leavesFirst = new int[network.zones()];
        arcToParent = new int[network.zones()];
        long reached = 0;
        for (int placed = 0; placed < leavesFirst.length; placed++) {
            int best = -1;
            for (int arc = 0; arc < network.arcs(); arc++) {
                if (network.enters(arc, reached)
                        && (best < 0 || limits[arc] + limits[arc ^ 1] > limits[best] + limits[best ^ 1])) {
                    best = arc;
                }
            }
            int zone = best < 0 ? Long.numberOfTrailingZeros(~reached) : network.tail(best);
            arcToParent[zone] = best;
            leavesFirst[leavesFirst.length - 1 - placed] = zone;
            reached |= 1L << zone;
        }
    }

    /** Every zone comes before its parent. */
    int zoneAt(int place) {
        return leavesFirst[place];
    }

    /** For a root, -1. */
    int arcToParent(int zone) {
        return arcToParent[zone];
    }
}
