package org.headroom.capacity.transmission;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.capacity.transmission.NetworkCase.Link;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Progress;
import org.headroom.grid.Quantities;

/**
 * Picks the branches that a transfer concerns, out of a case that may have tens of thousands.
 *
 * @param branches all that are monitored or may be out
 */
record Screening(
        List<Link> branches,
        List<Link> monitored,
        List<Link> outages,
        Map<String, Double> exchangeFactors,
        boolean narrowed) {
    /** Two outages can multiply a branch's share of the transfer several times over. */
    private static final double MARGIN = 10;

    static Screening of(Transfer transfer, Progress heartbeat) {
        List<Link> all = transfer.network().links().stream()
                .filter(link -> link.branch() != null)
                .toList();
        List<Map<Integer, Double>> injections = new ArrayList<>(List.of(transfer.source(), transfer.sink()));
        injections.addAll(transfer.neighbours().values());
        List<double[]> factors = new ShiftFactors(transfer.network(), all, heartbeat).of(injections);
        double[] shift = ShiftFactors.difference(factors.get(0), factors.get(1));

        Set<Link> needed = new LinkedHashSet<>(transfer.boundary());
        transfer.multiples().values().forEach(needed::addAll);
        transfer.monitored().ifPresent(needed::addAll);
        transfer.outages().ifPresent(needed::addAll);
        if (needed.size() > 2 * Transfer.MAX_BRANCHES) {
            throw new InvalidValueException(
                    "contingencies",
                    "The study names over " + 2 * Transfer.MAX_BRANCHES + " branches in all. Give fewer.");
        }
        List<Integer> byShare = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(shift[i])))
                .toList();
        double least = requireNonNull(transfer.request().minShiftFactor()) / MARGIN;
        List<Link> watched =
                byShare.stream().limit(Transfer.MAX_BRANCHES).map(all::get).toList();
        Set<Link> concerned = new HashSet<>(transfer.boundary());
        byShare.stream()
                .limit(Transfer.MAX_BRANCHES)
                .filter(i -> Math.abs(shift[i]) >= least)
                .forEach(i -> concerned.add(all.get(i)));

        Set<Link> monitored = new HashSet<>(transfer.monitored()
                .orElseGet(() -> Stream.concat(watched.stream(), transfer.boundary().stream())
                        .toList()));
        Set<Link> outages = transfer.outages().<Set<Link>>map(HashSet::new).orElse(concerned);
        return new Screening(
                all.stream()
                        .filter(link -> needed.contains(link) || monitored.contains(link) || outages.contains(link))
                        .toList(),
                all.stream().filter(monitored::contains).toList(),
                all.stream().filter(outages::contains).toList(),
                exchangeFactors(transfer, all, factors),
                all.size() > Transfer.MAX_BRANCHES
                        && (transfer.monitored().isEmpty() || transfer.outages().isEmpty()));
    }

    /** Services Tariff 5.11.6.1: how far an export to a neighbour unloads the interface, against how far an import loads it. */
    private static Map<String, Double> exchangeFactors(Transfer transfer, List<Link> all, List<double[]> factors) {
        ToDoubleFunction<double[]> inward = flows -> transfer.boundary().stream()
                .mapToDouble(link -> transfer.inward(link) * flows[all.indexOf(link)])
                .sum();
        double ofImport = inward.applyAsDouble(ShiftFactors.difference(factors.get(0), factors.get(1)));
        if (ofImport < 1e-3) {
            throw new InvalidValueException(
                    "interfaceBranches",
                    "A transfer from the source does not flow in over these branches. Check them and the source.");
        }
        Map<String, Double> byNeighbour = new LinkedHashMap<>();
        for (String name : transfer.neighbours().keySet()) {
            byNeighbour.put(
                    name,
                    Quantities.round(inward.applyAsDouble(
                                    ShiftFactors.difference(factors.get(2 + byNeighbour.size()), factors.get(1)))
                            / ofImport));
        }
        return byNeighbour;
    }
}
