package org.headroom.transmission.limit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.transmission.network.DcPowerFlow;
import org.headroom.transmission.network.NetworkCase;
import org.headroom.transmission.network.Ratings;

/** The intact network's response to each injection that a study needs, on the monitored branches and then those that may trip. */
final class ContingencyModel {
    /** About 100 MB. Past that, a response is solved for each time. */
    private static final long MAX_CACHED_VALUES = 12_000_000;

    private final Transfer transfer;
    private final DcPowerFlow powerFlow;
    private final Islands islands;
    private final int monitoredCount;
    private final int[] branches;
    private final int[] positionOfBranch;
    private final double[] source;
    private final double localityCapacityMw;
    private final Map<Object, double[]> responses = new HashMap<>();
    private final OutageState intact;

    ContingencyModel(
            Transfer transfer,
            DcPowerFlow powerFlow,
            Islands islands,
            List<Integer> monitored,
            List<OutageEvent> events) {
        this.transfer = transfer;
        this.powerFlow = powerFlow;
        this.islands = islands;
        this.monitoredCount = monitored.size();
        this.branches = Stream.of(
                        monitored.stream(),
                        transfer.boundary().stream(),
                        events.stream().flatMap(event -> event.branches().stream()))
                .flatMap(some -> some)
                .distinct()
                .mapToInt(branch -> branch)
                .toArray();
        this.positionOfBranch = new int[transfer.network().branches().size()];
        IntStream.range(0, branches.length).forEach(position -> positionOfBranch[branches[position]] = position);
        this.source = transfer.shares(transfer.source());
        this.localityCapacityMw = transfer.capacityMw(transfer.locality());
        this.intact =
                new OutageState(this, powerFlow.baseFlows(branches), fromSource(transfer.shares(transfer.locality())));
    }

    OutageState intact() {
        return intact;
    }

    /** How many of its branches are monitored. They come first. */
    int monitoredCount() {
        return monitoredCount;
    }

    int size() {
        return branches.length;
    }

    int branchAt(int position) {
        return branches[position];
    }

    int position(int branch) {
        return positionOfBranch[branch];
    }

    Islands islands() {
        return islands;
    }

    /** For 1 MW from the source, taken at these shares of the buses. */
    double[] fromSource(double[] shares) {
        return powerFlow.flowsOf(Vectors.minus(source, shares), branches);
    }

    /** The transfer, once the locality has no generation left to lower. */
    double[] shiftToLoad() {
        return fromSource(transfer.loadShares(transfer.locality()));
    }

    double[] acrossEnds(int branch) {
        return cached(branch, () -> powerFlow.acrossEnds(branch, branches));
    }

    /** For 1 MW more from the generator, and 1 MW less from the source. */
    double[] raising(NetworkCase.Generator generator) {
        return cached(generator, () -> {
            double[] injections = Vectors.minus(new double[source.length], source);
            injections[generator.bus()] += 1;
            return powerFlow.flowsOf(injections, branches);
        });
    }

    private double[] cached(Object key, Supplier<double[]> solve) {
        double[] response = responses.get(key);
        if (response == null) {
            response = solve.get();
            if ((long) responses.size() * branches.length < MAX_CACHED_VALUES) {
                responses.put(key, response);
            }
        }
        return response;
    }

    /** The MW by which one of the locality's generators falls for each MW transferred, when others are lost already. */
    double shareOfTransfer(NetworkCase.Generator generator, List<NetworkCase.Generator> lost) {
        double leftMw = localityCapacityMw
                - lost.stream().mapToDouble(it -> Math.max(0, it.maxMw())).sum();
        return leftMw < 1e-9 ? 0 : Math.max(0, generator.maxMw()) / leftMw;
    }

    /** The interface's flow, given each branch's by its position. */
    double inward(IntToDoubleFunction flow) {
        return transfer.boundary().stream()
                .mapToDouble(branch -> transfer.inward(branch) * flow.applyAsDouble(position(branch)))
                .sum();
    }

    /** The import at a given transfer, in a state after a first outage. */
    double importMw(OutageState state, double transferMw) {
        return inward(position -> state.flowMw(position, transferMw));
    }

    /** Whether any of the transfer crosses the interface. It does not once all of that is out, even if neighbours' ties are left. */
    boolean canImport(OutageState state) {
        return inward(state::shiftFactor) >= 1e-3;
    }

    /** The transfer at which such a state has this import. */
    double transferMw(OutageState state, double importMw) {
        return (importMw - importMw(state, 0)) / inward(state::shiftFactor);
    }

    /** Normal ratings hold until the second contingency. */
    double ratingMw(int position, OutageEvent contingency) {
        Ratings ratings = contingency.name() == null
                ? Ratings.NORMAL
                : requireNonNull(transfer.request().ratings());
        return transfer.branch(branches[position]).listed().ratingMw(ratings);
    }

    String nameAt(int position) {
        return transfer.branch(branches[position]).name();
    }
}
