package org.headroom.adequacy.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieGroup;
import org.headroom.grid.Quantities;

/**
 * A system's zones and ties as a {@link Network}. The zones come first, in the order of their names. After them comes a junction for each
 * grouped tie that runs beside another, so that it has arcs of its own, and then a source that feeds the neighbours if their assistance is capped.
 */
public final class Topology {

    private static final long UNLIMITED = Watts.of(Quantities.MAX_MW);

    private final List<String> zoneNames;
    private final List<Tie> ties;
    private final Network network;
    private final Map<String, Integer> forwardArcs = new HashMap<>();
    private final List<FlowGroup> groups;
    private final int[] neighbours;
    private final int source;
    private final long assistanceCap;

    public Topology(PowerSystem system) {
        zoneNames = system.zoneNames().stream().sorted().toList();
        ties = system.ties().stream().sorted(Comparator.comparing(Tie::name)).toList();
        neighbours = IntStream.range(0, zoneNames.size())
                .filter(zone -> !system.internalZoneNames().contains(zoneNames.get(zone)))
                .toArray();
        List<Tie> apart = TieGroup.parallelTies(PowerSystem.listed(system.tieGroups()), ties);
        List<Network.Link> links = new ArrayList<>();
        for (Tie tie : ties) {
            int to = apart.contains(tie) ? zoneNames.size() + apart.indexOf(tie) : zone(tie.to());
            links.add(new Network.Link(zone(tie.from()), to, Watts.of(tie.forwardMw()), Watts.of(tie.reverseMw())));
        }
        apart.forEach(tie -> links.add(
                new Network.Link(zoneNames.size() + apart.indexOf(tie), zone(tie.to()), UNLIMITED, UNLIMITED)));
        source = system.maxAssistanceMw() == null ? -1 : zoneNames.size() + apart.size();
        assistanceCap = system.maxAssistanceMw() == null ? Long.MAX_VALUE : Watts.of(system.maxAssistanceMw());
        if (source >= 0) {
            IntStream.of(neighbours).forEach(zone -> links.add(new Network.Link(source, zone, 0, 0)));
        }
        network = new Network(zoneNames.size() + apart.size() + (source < 0 ? 0 : 1), links);
        IntStream.range(0, ties.size())
                .forEach(i -> forwardArcs.put(
                        ties.get(i).name(),
                        network.arc(links.get(i).from(), links.get(i).to())));
        groups = PowerSystem.listed(system.tieGroups()).stream()
                .sorted(Comparator.comparing(TieGroup::name))
                .map(this::flowGroup)
                .toList();
    }

    private FlowGroup flowGroup(TieGroup group) {
        return new FlowGroup(
                group.ties().stream()
                        .mapToInt(tie -> forwardArc(tie.name()) ^ (requireNonNullElse(tie.reversed(), false) ? 1 : 0))
                        .sorted()
                        .toArray(),
                Watts.of(group.forwardMw()),
                Watts.of(group.reverseMw()));
    }

    public List<String> zoneNames() {
        return zoneNames;
    }

    public int zone(String name) {
        return Collections.binarySearch(zoneNames, name);
    }

    /** Whether it is a zone of the system's own, and no neighbour, junction or source. */
    public boolean isInternal(int node) {
        return node < zoneNames.size() && Arrays.binarySearch(neighbours, node) < 0;
    }

    /** In the order of their names. */
    public List<Tie> ties() {
        return ties;
    }

    public Network network() {
        return network;
    }

    public int forwardArc(String tie) {
        return requireNonNull(forwardArcs.get(tie));
    }

    public List<FlowGroup> groups() {
        return groups;
    }

    /** A limit on the arc's flow that keeps every group within its own, whatever the others carry under theirs. */
    public long safeLimit(int arc) {
        long[] full = network.fullLimits();
        return groups.stream()
                .mapToLong(group -> group.shareOf(arc, full))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** For a {@link AdequacyScreen}: leaves each neighbour what it has to spare, up to an equal share of the cap. */
    public void limitNeighbours(AdequacyScreen screen, int from, int to) {
        for (int zone : neighbours) {
            long[] margins = screen.margins(zone);
            for (int i = from; i < to; i++) {
                margins[i] = Math.max(0, Math.min(margins[i], assistanceCap / neighbours.length));
            }
        }
    }

    /** For one state: leaves each neighbour what it has to spare. Under a cap, that becomes the limit of its arc from the source. */
    public void limitNeighbours(long[] margins, long[] limits) {
        for (int zone : neighbours) {
            margins[zone] = Math.max(0, margins[zone]);
            if (source >= 0) {
                limits[network.arc(source, zone)] = margins[zone];
                margins[zone] = 0;
                margins[source] = assistanceCap;
            }
        }
    }
}
