package org.headroom.capacity.transmission;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.Quantities;

/** Which buses stay joined when branches are out. */
final class Islands {
    /**
     * What is parted from the bulk of the source.
     *
     * @param cutsLocalityOff whether that is all of the locality's generation, so that nothing can be imported
     */
    record Island(int buses, double loadMw, boolean cutsLocalityOff) {}

    private final Transfer transfer;
    private final Map<Integer, List<Link>> linksAt = new HashMap<>();

    Islands(Transfer transfer) {
        this.transfer = transfer;
        transfer.network()
                .links()
                .forEach(link -> Stream.of(link.from(), link.to())
                        .forEach(bus -> linksAt.computeIfAbsent(bus, first -> new ArrayList<>())
                                .add(link)));
    }

    /** Searches from both ends in step, so that a spur is found in a few steps however large the rest is. */
    boolean parts(Link link, Set<Link> alreadyOut) {
        Set<Link> out = new HashSet<>(alreadyOut);
        out.add(link);
        Walk one = new Walk(link.from(), out);
        Walk other = new Walk(link.to(), out);
        while (!one.reached.contains(link.to()) && !other.reached.contains(link.from())) {
            if (!one.step() || !other.step()) {
                return true;
            }
        }
        return false;
    }

    Island of(Set<Link> out) {
        Set<Integer> main = Set.of();
        Set<Integer> seen = new HashSet<>();
        for (int bus : transfer.source().keySet()) {
            if (!seen.contains(bus)) {
                Set<Integer> joined = new Walk(bus, out).toEnd();
                seen.addAll(joined);
                main = sourceShare(joined) > sourceShare(main) ? joined : main;
            }
        }
        Set<Integer> kept = main;
        List<NetworkCase.Bus> parted = transfer.network().buses().stream()
                .filter(bus -> !kept.contains(bus.number()))
                .toList();
        return new Island(
                parted.size(),
                Quantities.round(
                        parted.stream().mapToDouble(NetworkCase.Bus::loadMw).sum()),
                Collections.disjoint(kept, transfer.sink().keySet()));
    }

    private double sourceShare(Set<Integer> buses) {
        return transfer.source().entrySet().stream()
                .filter(bus -> buses.contains(bus.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    private final class Walk {
        private final Set<Link> out;
        private final Set<Integer> reached = new HashSet<>();
        private final Deque<Integer> next = new ArrayDeque<>();

        Walk(int start, Set<Link> out) {
            this.out = out;
            reached.add(start);
            next.add(start);
        }

        /** False if there is nowhere left to go. */
        boolean step() {
            Integer bus = next.poll();
            if (bus == null) {
                return false;
            }
            for (Link link : linksAt.getOrDefault(bus, List.of())) {
                int far = link.from() == bus ? link.to() : link.from();
                if (!out.contains(link) && reached.add(far)) {
                    next.add(far);
                }
            }
            return true;
        }

        Set<Integer> toEnd() {
            while (!next.isEmpty()) {
                step();
            }
            return reached;
        }
    }
}
