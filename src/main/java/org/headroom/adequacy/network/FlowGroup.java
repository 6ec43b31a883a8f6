package org.headroom.adequacy.network;

import java.util.stream.IntStream;

/** A limit, in watts, on the sum of the net flows along some arcs. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared
public record FlowGroup(int[] arcs, long forward, long reverse) {

    /** The arc's part of the limit in its direction, in proportion to its own. An arc that is not the group's has no limit. */
    long shareOf(int arc, long[] fullLimits) {
        for (int side = 0; side < 2; side++) {
            int direction = side;
            if (IntStream.of(arcs).anyMatch(member -> (member ^ direction) == arc)) {
                double total = IntStream.of(arcs)
                        .mapToDouble(member -> fullLimits[member ^ direction] + 1.0)
                        .sum();
                return (long) ((direction == 0 ? forward : reverse) * ((fullLimits[arc] + 1.0) / total));
            }
        }
        return Long.MAX_VALUE;
    }

    /** Flows are by link, and positive along its even arc. */
    double sum(double[] flows) {
        double sum = 0;
        for (int arc : arcs) {
            sum += arc % 2 == 0 ? flows[arc / 2] : -flows[arc / 2];
        }
        return sum;
    }
}
