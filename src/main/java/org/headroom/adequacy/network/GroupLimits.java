package org.headroom.adequacy.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Limits on groups of ties, which no maximum flow can keep to. Where one breaks them, the hour is solved again as a linear program whose
 * values follow the order of dispatch. It is for one thread.
 */
final class GroupLimits {

    // Far enough apart that no gain in a later kind is worth a loss in an earlier.
    private static final double LOAD_VALUE = 1e7;
    private static final double EMERGENCY_RESOURCE_COST = 1e5;
    private static final double PAYBACK_VALUE = 1e3;
    private static final double DISCHARGE_COST = 10;
    private static final double CHARGE_VALUE = 0.1;

    /** The share by which each bid's value falls behind the one before it. */
    private static final double STEP = 1e-3;

    /** The program's flows are this near to exact, in watts. */
    private static final double ROUNDING = 1e-2;

    private final Network network;
    private final List<FlowGroup> groups;
    private final int[] groupedLinks;

    /** Of the last dispatch, in watts along each link's even arc. */
    private final double[] flows;

    GroupLimits(Topology topology) {
        network = topology.network();
        groups = topology.groups();
        groupedLinks = groups.stream()
                .flatMapToInt(group -> IntStream.of(group.arcs()))
                .map(arc -> arc / 2)
                .distinct()
                .toArray();
        flows = new double[network.arcs() / 2];
    }

    boolean allow(MaxFlow found, long[] limits) {
        for (int link : groupedLinks) {
            flows[link] = (double) found.flow(2 * link, limits);
        }
        for (FlowGroup group : groups) {
            if (group.sum(flows) > (double) group.forward() || -group.sum(flows) > (double) group.reverse()) {
                return false;
            }
        }
        return true;
    }

    /** The rows are each zone's balance and then the groups. The columns are the links, the zones' margins, and the bids. */
    void dispatch(long[] margins, long[] limits, HourDispatch.HourBids bids) {
        int zones = network.zones();
        BoundedSimplex program = new BoundedSimplex(
                zones + groups.size(),
                flows.length + zones + bids.all().stream().mapToInt(Bids::size).sum());
        for (int link = 0; link < flows.length; link++) {
            program.column(link, -mw(limits[2 * link + 1]), mw(limits[2 * link]), 0);
            program.term(network.tail(2 * link), link, -1);
            program.term(network.head(2 * link), link, 1);
        }
        for (int i = 0; i < groups.size(); i++) {
            program.row(
                    zones + i, -mw(groups.get(i).reverse()), mw(groups.get(i).forward()));
            for (int arc : groups.get(i).arcs()) {
                program.term(zones + i, arc / 2, arc % 2 == 0 ? 1 : -1);
            }
        }
        int column = flows.length;
        for (int zone = 0; zone < zones; zone++, column++) {
            program.column(column, 0, mw(Math.abs(margins[zone])), margins[zone] < 0 ? LOAD_VALUE : 0);
            program.term(zone, column, margins[zone] < 0 ? -1 : 1);
        }
        double[] values = {-DISCHARGE_COST, -EMERGENCY_RESOURCE_COST, PAYBACK_VALUE, CHARGE_VALUE};
        for (int kind = 0; kind < values.length; kind++) {
            Bids ofKind = bids.all().get(kind);
            for (int i = 0; i < ofKind.size(); i++, column++) {
                program.column(column, 0, mw(ofKind.watts(i)), values[kind] - STEP * i * Math.abs(values[kind]));
                program.term(ofKind.zone(i), column, values[kind] < 0 ? 1 : -1);
            }
        }
        read(program.maximise(), bids);
    }

    private void read(double[] solution, HourDispatch.HourBids bids) {
        Arrays.setAll(flows, link -> solution[link] * (double) Watts.of(1));
        int column = flows.length + network.zones();
        for (Bids ofKind : bids.all()) {
            ofKind.clearUse();
            for (int i = 0; i < ofKind.size(); i++) {
                ofKind.use(i, Math.min(ofKind.watts(i), Watts.of(solution[column++])));
            }
        }
    }

    /** Each grouped link keeps its flow, and may move from it by an equal share of what each of its groups has left. */
    void replaceByArcLimits(long[] margins, long[] limits) {
        for (int link : groupedLinks) {
            long most = Math.min(limits[2 * link], (long) Math.ceil(flows[link] + residualAlong(2 * link) - ROUNDING));
            long least = Math.max(
                    -limits[2 * link + 1], (long) Math.floor(flows[link] - residualAlong(2 * link + 1) + ROUNDING));
            // Limits cannot be negative, so a flow that must stay above zero moves into the margins.
            long forced = Math.max(least, Math.min(most, 0));
            margins[network.tail(2 * link)] -= forced;
            margins[network.head(2 * link)] += forced;
            limits[2 * link] = most - forced;
            limits[2 * link + 1] = forced - least;
        }
    }

    private double residualAlong(int arc) {
        double residual = Double.POSITIVE_INFINITY;
        for (FlowGroup group : groups) {
            for (int member : group.arcs()) {
                if (member / 2 == arc / 2) {
                    double left = member == arc
                            ? (double) group.forward() - group.sum(flows)
                            : (double) group.reverse() + group.sum(flows);
                    residual = Math.min(residual, Math.max(0, left) / group.arcs().length);
                }
            }
        }
        return residual;
    }

    private static double mw(long watts) {
        return Watts.toMw((double) watts);
    }
}
