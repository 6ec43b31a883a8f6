package org.headroom.transmission.limit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.transmission.network.DcPowerFlow;
import org.headroom.transmission.network.NetworkCase;

/**
 * Flows and shift factors on some branches after some events. Taking a branch out is the same as injecting, across its ends, just enough that it
 * carries that injection and nothing else, so no state needs a power flow of its own. Immutable.
 */
final class OutageState {
    /** If parallel paths carry less than this share of a transfer across a branch's ends, it may be a bridge, which a graph search then settles. */
    private static final double MAY_BE_A_BRIDGE = 1e-3;

    /** Stands in for a shift factor of zero, so that an overload which no import changes still gives a limit. */
    private static final double MIN_SHIFT_FACTOR = 1e-4;

    /** A branch that tripped but was left in, because it is the only path to the part beyond it. */
    record Bridge(int branch, Set<Integer> part) {}

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared
    private record Removal(int branch, double[] perMwCarried) {}

    private final ContingencyModel model;

    /** For each entry of the arrays, its position among the model's branches. */
    private final int[] positions;

    private final List<Removal> removals;
    private final List<Bridge> bridges;
    private final List<NetworkCase.Generator> lost;
    private final double[] flowsMw;
    private final double[] shiftFactors;

    /** The network as given. */
    OutageState(ContingencyModel model, double[] flowsMw, double[] shiftFactors) {
        this(
                model,
                IntStream.range(0, flowsMw.length).toArray(),
                List.of(),
                List.of(),
                List.of(),
                flowsMw,
                shiftFactors);
    }

    private OutageState(
            ContingencyModel model,
            int[] positions,
            List<Removal> removals,
            List<Bridge> bridges,
            List<NetworkCase.Generator> lost,
            double[] flowsMw,
            double[] shiftFactors) {
        this.model = model;
        this.positions = positions;
        this.removals = removals;
        this.bridges = bridges;
        this.lost = lost;
        this.flowsMw = flowsMw;
        this.shiftFactors = shiftFactors;
    }

    /** The state after a first outage. Call it on the intact network. A generator that is lost first takes no part in the transfer. */
    OutageState afterFirst(OutageEvent outage) {
        OutageState state = after(outage);
        NetworkCase.Generator generator = outage.generator();
        if (generator == null) {
            return state;
        }
        double left = 1 - model.shareOfTransfer(generator, List.of());
        double[] shift = left < 1e-9
                ? model.shiftToLoad()
                : Vectors.plus(new double[positions.length], 1 / left, state.shiftFactors);
        return new OutageState(model, positions, removals, bridges, state.lost, state.flowsMw, shift);
    }

    /** It keeps only the monitored branches and those that trip, which makes each of millions of pairs cheap. */
    OutageState afterSecond(OutageEvent contingency) {
        int[] kept = IntStream.concat(
                        IntStream.range(0, model.monitoredCount()),
                        Stream.concat(tripped().stream(), contingency.branches().stream())
                                .mapToInt(model::position)
                                .filter(position -> position >= model.monitoredCount()))
                .toArray();
        List<Removal> narrower = removals.stream()
                .map(it -> new Removal(it.branch, Vectors.pick(it.perMwCarried, kept)))
                .toList();
        return new OutageState(
                        model,
                        kept,
                        narrower,
                        bridges,
                        lost,
                        Vectors.pick(flowsMw, kept),
                        Vectors.pick(shiftFactors, kept))
                .after(contingency);
    }

    private OutageState after(OutageEvent event) {
        NetworkCase.Generator generator = event.generator();
        OutageState state = generator == null || lost.contains(generator) ? this : without(generator);
        for (int branch : event.branches()) {
            state = state.hasTripped(branch) ? state : state.without(branch);
        }
        return state;
    }

    /** The source makes up its output, which is less the more has been transferred. */
    private OutageState without(NetworkCase.Generator generator) {
        double[] raised = response(model.raising(generator));
        return new OutageState(
                model,
                positions,
                removals,
                bridges,
                with(lost, generator),
                Vectors.plus(flowsMw, -generator.mw(), raised),
                Vectors.plus(shiftFactors, model.shareOfTransfer(generator, lost), raised));
    }

    private OutageState without(int branch) {
        double[] across = response(model.acrossEnds(branch));
        int entry = entryOf(branch);
        double parallelShare = 1 - across[entry];
        if (Math.abs(parallelShare) < MAY_BE_A_BRIDGE) {
            Optional<Set<Integer>> part = model.islands()
                    .islandedBy(branch, removals.stream().map(Removal::branch).toList());
            if (part.isPresent()) {
                return new OutageState(
                        model,
                        positions,
                        removals,
                        with(bridges, new Bridge(branch, part.get())),
                        lost,
                        flowsMw,
                        shiftFactors);
            } else if (Math.abs(parallelShare) < 1e-12) {
                throw DcPowerFlow.unsolvable();
            }
        }
        Removal removal = new Removal(branch, Vectors.plus(new double[across.length], 1 / parallelShare, across));
        return new OutageState(
                model,
                positions,
                with(removals, removal),
                bridges,
                lost,
                after(removal, flowsMw),
                after(removal, shiftFactors));
    }

    /** Given what some injections add to each of the model's branches when intact, what they add in this state. */
    double[] response(double[] intact) {
        double[] flows = Vectors.pick(intact, positions);
        for (Removal removal : removals) {
            flows = after(removal, flows);
        }
        return flows;
    }

    private double[] after(Removal removal, double[] flows) {
        int entry = entryOf(removal.branch);
        double[] after = Vectors.plus(flows, flows[entry], removal.perMwCarried);
        after[entry] = 0;
        return after;
    }

    private int entryOf(int branch) {
        int position = model.position(branch);
        if (position < positions.length && positions[position] == position) {
            return position;
        }
        int entry = model.monitoredCount();
        while (positions[entry] != position) {
            entry++;
        }
        return entry;
    }

    private static <T> List<T> with(List<T> list, T more) {
        List<T> longer = new ArrayList<>(list);
        longer.add(more);
        return longer;
    }

    private List<Integer> tripped() {
        return Stream.concat(
                        removals.stream().map(Removal::branch), bridges.stream().map(Bridge::branch))
                .toList();
    }

    boolean hasTripped(int branch) {
        for (Removal removal : removals) {
            if (removal.branch == branch) {
                return true;
            }
        }
        for (Bridge bridge : bridges) {
            if (bridge.branch == branch) {
                return true;
            }
        }
        return false;
    }

    /** Whether the generator has tripped, or is islanded. */
    boolean hasLost(NetworkCase.Generator generator) {
        return lost.contains(generator) || bridges.stream().anyMatch(bridge -> bridge.part.contains(generator.bus()));
    }

    List<Bridge> bridges() {
        return bridges;
    }

    /** Bridges that separate the locality from the source carry most of the transfer or lead to most of its load, which spares most states a search. */
    boolean cutsLocalityOff() {
        List<Integer> paths = new ArrayList<>();
        double carried = 0;
        for (Bridge bridge : bridges) {
            if (!model.islands().isPlant(bridge.part)) {
                paths.add(bridge.branch);
                carried += Math.abs(shiftFactors[entryOf(bridge.branch)])
                        + model.islands().shareOfLoad(bridge.part);
            }
        }
        removals.forEach(removal -> paths.add(removal.branch));
        return carried > 0.5 && model.islands().cutLocalityOff(paths);
    }

    /**
     * The shift factor by which a monitored branch limits the transfer, or zero if it does not. The flow after a generator's loss follows the transfer
     * less, and not at all if that was the only one, so the branch's share before that loss counts too.
     */
    double limitingShift(int position, OutageEvent contingency, OutageState before, double minShiftFactor) {
        double shift = shiftFactors[position];
        double earlier = before.shiftFactors[position];
        if (hasTripped(model.branchAt(position))) {
            return 0;
        } else if (Math.abs(shift) >= minShiftFactor) {
            return shift;
        }
        boolean counted = contingency.generator() != null && Math.abs(earlier) >= minShiftFactor;
        return counted ? Math.copySign(Math.max(MIN_SHIFT_FACTOR, Math.signum(earlier) * shift), earlier) : 0;
    }

    /** The flow on a monitored branch, by its position. */
    double flowMw(int position, double transferMw) {
        return flowsMw[position] + transferMw * shiftFactors[position];
    }

    double shiftFactor(int position) {
        return shiftFactors[position];
    }
}
