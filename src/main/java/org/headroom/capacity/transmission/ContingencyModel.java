package org.headroom.capacity.transmission;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.Progress;

/** The screened branches of a case, and the state that any outages leave them in. */
final class ContingencyModel {
    /** Under this share of a MW across its ends going round it, a branch may be the only path, and the graph is asked. */
    private static final double MAY_BE_A_BRIDGE = 1e-3;

    /**
     * A state of the network.
     *
     * @param bridges branches that tripped but were left in, because the part beyond them would have no supply
     */
    record Situation(OutageState state, Set<Link> out, Set<Link> bridges) {
        Set<Link> tripped() {
            Set<Link> tripped = new HashSet<>(out);
            tripped.addAll(bridges);
            return tripped;
        }
    }

    private final Transfer transfer;
    private final Islands islands;
    private final Map<Link, Integer> positions = new HashMap<>();
    private final Map<Link, double[]> acrossEnds = new HashMap<>();
    private final Situation intact;

    ContingencyModel(Transfer transfer, Screening screening, Progress progress) {
        this.transfer = transfer;
        this.islands = new Islands(transfer);
        screening.branches().forEach(link -> positions.put(link, positions.size()));
        List<Link> trippable = Stream.concat(
                        screening.outages().stream(),
                        transfer.multiples().values().stream().flatMap(List::stream))
                .distinct()
                .toList();
        List<Integer> ends = trippable.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .toList();
        List<Map<Integer, Double>> injections = new ArrayList<>(List.of(transfer.source(), transfer.sink()));
        ends.forEach(bus -> injections.add(Map.of(bus, 1.0)));
        ShiftFactors shiftFactors = new ShiftFactors(transfer.network(), screening.branches(), progress);
        List<double[]> factors = shiftFactors.of(injections);
        trippable.forEach(link -> acrossEnds.put(
                link,
                ShiftFactors.difference(
                        factors.get(2 + ends.indexOf(link.from())), factors.get(2 + ends.indexOf(link.to())))));
        this.intact = new Situation(
                new OutageState(shiftFactors.flowsMw(), ShiftFactors.difference(factors.get(0), factors.get(1))),
                Set.of(),
                Set.of());
    }

    Situation intact() {
        return intact;
    }

    Situation after(Situation before, List<Link> tripping) {
        OutageState state = before.state;
        Set<Link> out = new HashSet<>(before.out);
        Set<Link> bridges = new HashSet<>(before.bridges);
        for (Link link : tripping) {
            if (!out.contains(link) && !bridges.contains(link)) {
                double[] across = state.acrossEnds(requireNonNull(acrossEnds.get(link)));
                if (Math.abs(1 - across[position(link)]) < MAY_BE_A_BRIDGE && islands.parts(link, out)) {
                    bridges.add(link);
                } else {
                    state = state.without(position(link), across);
                    out.add(link);
                }
            }
        }
        return new Situation(state, out, bridges);
    }

    /** A bridge that parts the whole locality from the source carries at least half of the transfer, which spares most a search. */
    boolean cutsLocalityOff(Situation situation) {
        return situation.bridges.stream()
                                .mapToDouble(link -> Math.abs(situation.state.shiftFactor(position(link))))
                                .sum()
                        > 0.25
                && island(situation).cutsLocalityOff();
    }

    Islands.Island island(Situation situation) {
        return islands.of(situation.tripped());
    }

    double importMw(Situation situation, double transferMw) {
        return transfer.boundary().stream()
                .mapToDouble(link -> transfer.inward(link) * situation.state.flowMw(position(link), transferMw))
                .sum();
    }

    int position(Link link) {
        return requireNonNull(positions.get(link));
    }
}
