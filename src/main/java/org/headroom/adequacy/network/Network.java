package org.headroom.adequacy.network;

import java.util.Arrays;
import java.util.List;
import org.headroom.adequacy.system.Tie;

/**
 * Zones and the links between them. Parallel ties make one link, with two arcs: an even one, and the next the other way.
 * It is immutable, and the arcs' limits are passed in, because outages change them from hour to hour.
 */
public final class Network {
    private final int zones;
    private final int[] tail;
    private final long[] fullLimits;

    /** The arc from one zone to another at {@code from * zones + to}, or -1. */
    private final int[] arcBetween;

    public Network(List<String> zoneNames, List<Tie> ties) {
        zones = zoneNames.size();
        arcBetween = new int[zones * zones];
        Arrays.fill(arcBetween, -1);
        int[] tails = new int[2 * ties.size()];
        long[] limits = new long[2 * ties.size()];
        int arcs = 0;
        for (Tie tie : ties) {
            int from = zoneNames.indexOf(tie.from());
            int to = zoneNames.indexOf(tie.to());
            if (arc(from, to) < 0) {
                tails[arcs] = from;
                arcBetween[from * zones + to] = arcs++;
                tails[arcs] = to;
                arcBetween[to * zones + from] = arcs++;
            }
            limits[arc(from, to)] += Watts.of(tie.forwardMw());
            limits[arc(to, from)] += Watts.of(tie.reverseMw());
        }
        tail = Arrays.copyOf(tails, arcs);
        fullLimits = Arrays.copyOf(limits, arcs);
    }

    public static boolean holds(long zoneSet, int zone) {
        return (zoneSet >>> zone & 1) != 0;
    }

    public int zones() {
        return zones;
    }

    public int arcs() {
        return tail.length;
    }

    public int arc(int from, int to) {
        return arcBetween[from * zones + to];
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return tail[arc ^ 1];
    }

    /** Each arc's limit with every tie in service. */
    public long[] fullLimits() {
        return fullLimits.clone();
    }

    /** Whether the arc leads into a set of zones from outside it. */
    public boolean enters(int arc, long zoneSet) {
        return holds(zoneSet, head(arc)) && !holds(zoneSet, tail(arc));
    }
}
