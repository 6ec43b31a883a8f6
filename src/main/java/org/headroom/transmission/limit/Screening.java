package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Progress;
import org.headroom.transmission.network.DcPowerFlow;
import org.headroom.transmission.network.NetworkCase;

/**
 * Chooses the events to try, with no regard to ratings.
 *
 * @param firstOutages the first is no outage, and each is a second contingency too
 * @param screened whether some branches or generators were left out
 */
record Screening(List<OutageEvent> firstOutages, List<OutageEvent> contingencies, boolean screened) {
    /** Up to this many branches, every pair is tried. The work grows as its square. */
    static final int MAX_BRANCHES = 2_000;

    static final int MAX_GENERATORS = 200;

    /** A reactance of 0.001 on a base of 100 MVA. */
    private static final double JUMPER_SUSCEPTANCE = 1e5;

    static Screening of(Transfer transfer, DcPowerFlow powerFlow, Progress progress) {
        int count = transfer.network().branches().size();
        List<Integer> branches = transfer.outages()
                .orElseGet(() -> count <= MAX_BRANCHES
                        ? IntStream.range(0, count).boxed().toList()
                        : mostInfluential(transfer, powerFlow, progress));
        List<OutageEvent> first = new ArrayList<>(List.of(OutageEvent.NONE));
        branches.stream()
                .sorted()
                .map(branch -> new OutageEvent(
                        transfer.branch(branch).equipment(), transfer.wholeEquipment(List.of(branch)), null))
                .distinct()
                .forEach(first::add);
        List<NetworkCase.Generator> generators =
                requireNonNullElse(transfer.request().generatorOutages(), false)
                        ? transfer.generatorsIn(transfer.locality())
                                .sorted(Comparator.comparingDouble(it -> -it.mw()))
                                .toList()
                        : List.of();
        generators.stream()
                .limit(MAX_GENERATORS)
                .forEach(it -> first.add(new OutageEvent("Generator " + it.name(), List.of(), it)));
        return new Screening(
                first,
                Stream.concat(first.stream(), transfer.multipleContingencies().stream())
                        .toList(),
                (count > MAX_BRANCHES && transfer.outages().isEmpty()) || generators.size() > MAX_GENERATORS);
    }

    /** The interface, and then in turn the branches that carry most of the transfer and those whose flow would move most onto a monitored one. */
    private static List<Integer> mostInfluential(Transfer transfer, DcPowerFlow powerFlow, Progress progress) {
        int[] all = IntStream.range(0, transfer.network().branches().size()).toArray();
        double[] flows = powerFlow.baseFlows(all);
        double[] shift = powerFlow.flowsOf(
                Vectors.minus(transfer.shares(transfer.source()), transfer.shares(transfer.locality())), all);
        double transferMw = transfer.loadMw(transfer.locality());
        double[] shares = new double[all.length];
        for (int i = 0; i < transfer.monitored().size(); i++) {
            progress.report((double) i / transfer.monitored().size());
            int monitored = transfer.monitored().get(i);
            // By symmetry, this one solution gives the monitored branch's flow for a transfer across any other.
            double[] across = powerFlow.acrossEnds(monitored, all);
            for (int branch : all) {
                shares[branch] = Math.max(
                        shares[branch],
                        Math.abs(across[branch]
                                * transfer.branch(monitored).susceptance()
                                / transfer.branch(branch).susceptance()));
            }
        }
        inheritSharesAcrossJumpers(transfer.network(), shares);
        double[] moved = IntStream.of(all)
                .mapToDouble(
                        branch -> shares[branch] * (Math.abs(flows[branch]) + Math.abs(shift[branch] * transferMw)))
                .toArray();
        Iterator<Integer> byShift = largestFirst(shift);
        Iterator<Integer> byMoved = largestFirst(moved);
        Set<Integer> chosen = new HashSet<>(transfer.boundary());
        while (chosen.size() < MAX_BRANCHES) {
            chosen.add((chosen.size() % 2 == 0 ? byShift : byMoved).next());
        }
        return List.copyOf(chosen);
    }

    /** A jumper's own shift factor hides its effect, since almost nothing flows parallel to it until it opens. It takes the largest share of the branches beside it. */
    private static void inheritSharesAcrossJumpers(NetworkCase network, double[] shares) {
        double[] atBus = new double[network.buses().size()];
        for (int i = 0; i < shares.length; i++) {
            for (int bus : List.of(
                    network.branches().get(i).from(), network.branches().get(i).to())) {
                atBus[bus] = Math.max(atBus[bus], shares[i]);
            }
        }
        Arrays.setAll(shares, i -> {
            NetworkCase.Branch branch = network.branches().get(i);
            return Math.abs(branch.susceptance()) < JUMPER_SUSCEPTANCE
                    ? shares[i]
                    : Math.max(atBus[branch.from()], atBus[branch.to()]);
        });
    }

    private static Iterator<Integer> largestFirst(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(values[i])))
                .iterator();
    }
}
