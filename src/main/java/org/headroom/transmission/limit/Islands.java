package org.headroom.transmission.limit;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.transmission.network.Adjacency;

/** Finds the buses that outages island from the rest of the network. */
final class Islands {
    /** With under this share of its load left joined to the source, a locality is cut off. */
    private static final double MIN_CONNECTED_SHARE = 0.1;

    private final Transfer transfer;
    private final Adjacency adjacency;
    private final Set<Integer> interfaceEnds;
    private final double[] sourceShares;
    private final double[] loadShares;
    private final Map<Integer, Optional<Set<Integer>>> whenIntact = new HashMap<>();

    Islands(Transfer transfer) {
        this.transfer = transfer;
        this.adjacency = new Adjacency(
                transfer.network().buses().size(), transfer.network().branches());
        this.interfaceEnds = transfer.boundary().stream()
                .map(transfer::branch)
                .flatMap(it -> Stream.of(it.from(), it.to()))
                .collect(Collectors.toSet());
        this.sourceShares = transfer.shares(transfer.source());
        this.loadShares = transfer.loadShares(transfer.locality());
    }

    /** The smaller side, if the branch is the only path between its ends once the others are out. */
    Optional<Set<Integer>> islandedBy(int branch, List<Integer> out) {
        Optional<Set<Integer>> alone =
                whenIntact.computeIfAbsent(branch, first -> adjacency.smallerSide(branch, other -> other == branch));
        return alone.isPresent() || out.isEmpty()
                ? alone
                : adjacency.smallerSide(branch, other -> other == branch || out.contains(other));
    }

    /** Whether the part holds only a plant, as behind a step-up transformer. Losing that is a loss of generation, and of no path for imports. */
    boolean isPlant(Set<Integer> part) {
        return part.stream().noneMatch(bus -> hasLoad(bus) || interfaceEnds.contains(bus));
    }

    /** The share of the locality's load that is at these buses. */
    double shareOfLoad(Collection<Integer> buses) {
        double share = 0;
        for (int bus : buses) {
            share += loadShares[bus];
        }
        return share;
    }

    boolean cutLocalityOff(List<Integer> out) {
        Set<Integer> seen = new HashSet<>();
        double joined = 0;
        for (int bus : transfer.locality()) {
            if (!seen.contains(bus)) {
                Set<Integer> island = adjacency.island(bus, out::contains);
                joined += island.stream().anyMatch(other -> sourceShares[other] > 0) ? shareOfLoad(island) : 0;
                seen.addAll(island);
            }
        }
        return joined < MIN_CONNECTED_SHARE;
    }

    private boolean hasLoad(int bus) {
        return transfer.network().buses().get(bus).loadMw() > 0;
    }
}
