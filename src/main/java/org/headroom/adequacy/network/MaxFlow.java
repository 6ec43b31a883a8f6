package org.headroom.adequacy.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Moves spare power to the zones that lack it, by shortest augmenting paths. It reuses its arrays, and is for one thread. */
public final class MaxFlow {
    private final Network network;
    private final @Nullable SpanningForest forest;
    private final long[] margins;
    private final long[] room;

    /** For each zone, the neighbours that can still send to it. */
    private final long[] senders;

    private final int[] queue;

    /** The zones from which more supply might still reach unserved load. */
    private long useful;

    private final int[] nextOnPath;

    /** It starts from a flow on a spanning forest, which saves most of the searches. That moves power which nobody takes. */
    public MaxFlow(Network network) {
        this(network, new SpanningForest(network));
    }

    /** One whose {@link #flow} is only what is taken. */
    static MaxFlow withTrueFlows(Network network) {
        return new MaxFlow(network, null);
    }

    private MaxFlow(Network network, @Nullable SpanningForest forest) {
        this.forest = forest;
        this.network = network;
        this.margins = new long[network.zones()];
        this.room = new long[network.arcs()];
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

    /** The same for some zones alone, cut off from the rest. */
    long shortZones(long[] zoneMargins, long[] limits, long scope) {
        System.arraycopy(zoneMargins, 0, margins, 0, margins.length);
        System.arraycopy(limits, 0, room, 0, room.length);
        if (forest != null && Long.bitCount(scope) == margins.length) {
            gatherAtRoots(forest);
        }
        Arrays.fill(senders, 0);
        for (int arc = 0; arc < room.length; arc++) {
            senders[network.head(arc)] |= room[arc] > 0 ? 1L << network.tail(arc) : 0;
        }
        long stranded = 0;
        for (long left = scope; left != 0; left &= left - 1) {
            int zone = Long.numberOfTrailingZeros(left);
            while (margins[zone] < 0 && !Network.holds(stranded, zone)) {
                stranded |= helpOnce(zone, scope & ~stranded);
            }
        }
        useful = stranded;
        return stranded;
    }

    private void gatherAtRoots(SpanningForest along) {
        for (int place = 0; place < margins.length; place++) {
            int zone = along.zoneAt(place);
            int arc = along.arcToParent(zone);
            if (arc >= 0) {
                long watts = Math.max(-room[arc ^ 1], Math.min(room[arc], margins[zone]));
                margins[zone] -= watts;
                margins[network.head(arc)] += watts;
                room[arc] -= watts;
                room[arc ^ 1] += watts;
            }
        }
    }

    /**
     * After {@link #shortZones}: offers more supply in a zone to what is still unserved, and gives how much was used. Nothing served
     * before is served less.
     */
    long supply(int zone, long watts) {
        if (!Network.holds(useful, zone)) {
            return 0;
        }
        margins[zone] += watts;
        for (long left = useful; left != 0 && margins[zone] > 0; left &= left - 1) {
            int needy = Long.numberOfTrailingZeros(left);
            boolean reachable = true;
            while (margins[needy] < 0 && margins[zone] > 0 && reachable) {
                reachable = helpOnce(needy, useful) == 0;
            }
        }
        long unused = Math.max(0, margins[zone]);
        margins[zone] -= unused;
        useful &= unused > 0 ? ~(1L << zone) : -1L;
        return watts - unused;
    }

    /** Afterwards: brings what can still be spared to a further demand in a zone, and gives how much came. */
    long demand(int zone, long watts) {
        if (watts == 0 || margins[zone] < 0) {
            return 0;
        }
        margins[zone] -= watts;
        long stranded = 0;
        while (margins[zone] < 0 && stranded == 0) {
            stranded = helpOnce(zone, -1L);
        }
        long unmet = Math.max(0, -margins[zone]);
        margins[zone] += unmet;
        return watts - unmet;
    }

    /** Adds to what a zone can spare, or takes away, without moving anything. */
    void spare(int zone, long watts) {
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
        return limits[arc] - room[arc];
    }

    /** Brings help from the nearest zone with any to spare. If there is none, gives every zone that it searched. */
    private long helpOnce(int needy, long scope) {
        long seen = 1L << needy;
        queue[0] = needy;
        for (int next = 0, end = 1; next < end; next++) {
            for (long fresh = senders[queue[next]] & scope & ~seen; fresh != 0; fresh &= fresh - 1) {
                int sender = Long.numberOfTrailingZeros(fresh);
                nextOnPath[sender] = queue[next];
                if (margins[sender] > 0) {
                    send(sender, needy);
                    return 0;
                }
                seen |= 1L << sender;
                queue[end++] = sender;
            }
        }
        return seen;
    }

    private void send(int source, int needy) {
        long watts = Math.min(margins[source], -margins[needy]);
        for (int zone = source; zone != needy; zone = nextOnPath[zone]) {
            watts = Math.min(watts, room[network.arc(zone, nextOnPath[zone])]);
        }
        for (int zone = source; zone != needy; zone = nextOnPath[zone]) {
            int arc = network.arc(zone, nextOnPath[zone]);
            room[arc] -= watts;
            room[arc ^ 1] += watts;
            senders[zone] |= 1L << nextOnPath[zone];
            if (room[arc] == 0) {
                senders[nextOnPath[zone]] &= ~(1L << zone);
            }
        }
        margins[source] -= watts;
        margins[needy] += watts;
    }
}
