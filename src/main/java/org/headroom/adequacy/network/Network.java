package org.headroom.adequacy.network;

import java.util.Arrays;
import java.util.List;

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

    /** A path between two zones, with its limits in watts. */
    public record Link(int from, int to, long forward, long reverse) {}

    public Network(int zones, List<Link> links) {
        this.zones = zones;
        arcBetween = new int[zones * zones];
        Arrays.fill(arcBetween, -1);
        int[] tails = new int[2 * links.size()];
        long[] limits = new long[2 * links.size()];
        int arcs = 0;
        for (Link link : links) {
            if (arc(link.from, link.to) < 0) {
                tails[arcs] = link.from;
                arcBetween[link.from * zones + link.to] = arcs++;
                tails[arcs] = link.to;
                arcBetween[link.to * zones + link.from] = arcs++;
            }
            limits[arc(link.from, link.to)] += link.forward;
            limits[arc(link.to, link.from)] += link.reverse;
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
