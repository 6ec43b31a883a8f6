package org.headroom.capacity.transmission;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Flows and shift factors with some branches out. Taking a branch out is the same as injecting, across its ends, just
 * enough that it carries that injection and nothing else, so no state needs a load flow of its own. Immutable.
 */
final class OutageState {
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Removal(int branch, double[] perMwCarried) {}

    private final List<Removal> removals;
    private final double[] flowsMw;
    private final double[] shiftFactors;

    OutageState(double[] flowsMw, double[] shiftFactors) {
        this(List.of(), flowsMw.clone(), shiftFactors.clone());
    }

    private OutageState(List<Removal> removals, double[] flowsMw, double[] shiftFactors) {
        this.removals = removals;
        this.flowsMw = flowsMw;
        this.shiftFactors = shiftFactors;
    }

    /** Given the intact network's flows for 1 MW sent from the branch's first end to its second, the same in this state. */
    double[] acrossEnds(double[] intact) {
        double[] flows = intact;
        for (Removal removal : removals) {
            flows = after(removal, flows);
        }
        return flows;
    }

    /** The branch must not be the only path between its ends. */
    OutageState without(int branch, double[] acrossEnds) {
        double[] perMwCarried = new double[acrossEnds.length];
        Arrays.setAll(perMwCarried, i -> acrossEnds[i] / (1 - acrossEnds[branch]));
        Removal removal = new Removal(branch, perMwCarried);
        return new OutageState(
                Stream.concat(removals.stream(), Stream.of(removal)).toList(),
                after(removal, flowsMw),
                after(removal, shiftFactors));
    }

    private static double[] after(Removal removal, double[] flows) {
        double[] after = new double[flows.length];
        for (int i = 0; i < after.length; i++) {
            after[i] = flows[i] + removal.perMwCarried[i] * flows[removal.branch];
        }
        after[removal.branch] = 0;
        return after;
    }

    double flowMw(int branch, double transferMw) {
        return flowsMw[branch] + transferMw * shiftFactors[branch];
    }

    double shiftFactor(int branch) {
        return shiftFactors[branch];
    }
}
