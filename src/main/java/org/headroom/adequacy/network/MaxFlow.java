package org.headroom.adequacy.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The maximum flow from zones with a surplus to zones with a deficit, by shortest augmenting paths. It reuses its arrays, and is for one thread. */
public final class MaxFlow {
    private final Network network;
    private final @Nullable SpanningForest forest;
    private final long[] margins;
    private final long[] residual;

    /** For each zone, the neighbours that can still send to it. */
    private final long[] senders;

    private final int[] queue;

    /** The zones from which more supply might still reach unserved load. */
    private long shortArea;

    private final int[] nextOnPath;

    /** It starts from a flow on a spanning forest, which saves most of the searches. That start also moves surplus that no load uses. */
    public MaxFlow(Network network) {
        this(network, new SpanningForest(network));
    }

    /** One with no such start, so that {@link #flow} is only the power that is used. */
    static MaxFlow withTrueFlows(Network network) {
        return new MaxFlow(network, null);
    }

    private MaxFlow(Network network, @Nullable SpanningForest forest) {
        this.forest = forest;
        this.network = network;
        this.margins = new long[network.zones()];
        this.residual = new long[network.arcs()];
        this.senders = new long[network.zones()];
        this.queue = new int[network.zones()];
        this.nextOnPath = new int[network.zones()];
    }

    /**
     * The zones where one more MW would serve more load: empty when all is served. That set is the smallest minimum cut, so
     * it is the same whichever of many equal flows was found.
     */
    public long shortZones(long[] zoneMargins, long[] limits) {
        return shortZones(zoneMargins, limits, -1L >>> (Long.SIZE - network.zones()));
    }

    /** The short zones among some zones that are islanded from the rest. */
    long shortZones(long[] zoneMargins, long[] limits, long scope) {
        System.arraycopy(zoneMargins, 0, margins, 0, margins.length);
        System.arraycopy(limits, 0, residual, 0, residual.length);
        if (forest != null && Long.bitCount(scope) == margins.length) {
            gatherAtRoots(forest);
        }
        Arrays.fill(senders, 0);
        for (int arc = 0; arc < residual.length; arc++) {
            senders[network.head(arc)] |= residual[arc] > 0 ? 1L << network.tail(arc) : 0;
        }
        long unreachable = 0;
        for (long left = scope; left != 0; left &= left - 1) {
            int zone = Long.numberOfTrailingZeros(left);
            while (margins[zone] < 0 && !Network.holds(unreachable, zone)) {
                unreachable |= augmentOnce(zone, scope & ~unreachable);
            }
        }
        shortArea = unreachable;
        return unreachable;
    }

    private void gatherAtRoots(SpanningForest along) {
        for (int place = 0; place < margins.length; place++) {
            int zone = along.zoneAt(place);
            int arc = along.arcToParent(zone);
            if (arc >= 0) {
                long watts = Math.max(-residual[arc ^ 1], Math.min(residual[arc], margins[zone]));
                margins[zone] -= watts;
                margins[network.head(arc)] += watts;
                residual[arc] -= watts;
                residual[arc ^ 1] += watts;
            }
        }
    }

    /**
     * After {@link #shortZones}: offers more supply in a zone to what is still unserved, and gives how much was used. Nothing served
     * before is served less.
     */
    long supply(int zone, long watts) {
        if (!Network.holds(shortArea, zone)) {
            return 0;
        }
        margins[zone] += watts;
        for (long left = shortArea; left != 0 && margins[zone] > 0; left &= left - 1) {
            int deficient = Long.numberOfTrailingZeros(left);
            boolean reachable = true;
            while (margins[deficient] < 0 && margins[zone] > 0 && reachable) {
                reachable = augmentOnce(deficient, shortArea) == 0;
            }
        }
        long unused = Math.max(0, margins[zone]);
        margins[zone] -= unused;
        shortArea &= unused > 0 ? ~(1L << zone) : -1L;
        return watts - unused;
    }

    /** Afterwards: brings what can still be spared to a further demand in a zone, and gives how much came. */
    long demand(int zone, long watts) {
        if (watts == 0 || margins[zone] < 0) {
            return 0;
        }
        margins[zone] -= watts;
        long unreachable = 0;
        while (margins[zone] < 0 && unreachable == 0) {
            unreachable = augmentOnce(zone, -1L);
        }
        long unmet = Math.max(0, -margins[zone]);
        margins[zone] += unmet;
        return watts - unmet;
    }

    /** Adds to what a zone can spare, or takes away, without moving anything. */
    void addSurplus(int zone, long watts) {
        margins[zone] += watts;
    }

    /** After {@link #shortZones}: the watts that no flow can serve. */
    public long unserved() {
        long watts = 0;
        for (long margin : margins) {
            watts -= Math.min(0, margin);
        }
        return watts;
    }

    /** The net flow along an arc, given the limits that it began with. */
    long flow(int arc, long[] limits) {
        return limits[arc] - residual[arc];
    }

    /** Augments the flow from the nearest zone with a surplus. If there is none, gives every zone that it searched. */
    private long augmentOnce(int deficient, long scope) {
        long seen = 1L << deficient;
        queue[0] = deficient;
        for (int next = 0, end = 1; next < end; next++) {
            for (long fresh = senders[queue[next]] & scope & ~seen; fresh != 0; fresh &= fresh - 1) {
                int sender = Long.numberOfTrailingZeros(fresh);
                nextOnPath[sender] = queue[next];
                if (margins[sender] > 0) {
                    send(sender, deficient);
                    return 0;
                }
                seen |= 1L << sender;
                queue[end++] = sender;
            }
        }
        return seen;
    }

    private void send(int source, int deficient) {
        long watts = Math.min(margins[source], -margins[deficient]);
        for (int zone = source; zone != deficient; zone = nextOnPath[zone]) {
            watts = Math.min(watts, residual[network.arc(zone, nextOnPath[zone])]);
        }
        for (int zone = source; zone != deficient; zone = nextOnPath[zone]) {
            int arc = network.arc(zone, nextOnPath[zone]);
            residual[arc] -= watts;
            residual[arc ^ 1] += watts;
            senders[zone] |= 1L << nextOnPath[zone];
            if (residual[arc] == 0) {
                senders[nextOnPath[zone]] &= ~(1L << zone);
            }
        }
        margins[source] -= watts;
        margins[deficient] += watts;
    }
}
