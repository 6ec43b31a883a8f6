package org.headroom.market.commitment;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.market.model.CommitmentProgram;
import org.headroom.solver.Solution;
import org.jspecify.annotations.Nullable;

/** The best commitment found so far, and the best bound. Costs are the program's, and not in dollars. */
public final class Incumbent {

    /** Solvers agree on a cost to about this share of it. */
    private static final double TOLERANCE = 1e-7;

    private final CommitmentProgram program;
    private List<BitSet> online;
    private @Nullable Solution solution;
    private double bound;

    /** With a commitment whose cost is not yet known. */
    Incumbent(CommitmentProgram program, List<BitSet> online, double boundDollars) {
        this.program = program;
        this.online = online;
        this.bound = boundDollars / program.dollarsPerCost();
    }

    static double gap(double cost, double bound) {
        double gap = (cost - bound) / Math.max(1, Math.abs(cost));
        return gap < TOLERANCE ? 0 : gap;
    }

    /** Takes a solution whose statuses are integral, if it is cheaper, and says whether it was. */
    boolean offer(Solution integral) {
        if (solution != null && gap(solution.cost(), integral.cost()) == 0) {
            return false;
        }
        solution = integral;
        online = Stream.of(program.shares(integral))
                .map(shares -> Statuses.where(shares.length, t -> shares[t] > 0.5))
                .toList();
        return true;
    }

    void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    double bound() {
        return bound;
    }

    double boundDollars() {
        return bound * program.dollarsPerCost();
    }

    boolean isWithin(double relativeGap) {
        return solution != null && gap(solution.cost(), bound) <= relativeGap;
    }

    /** By unit, in the order of their names. */
    public List<BitSet> online() {
        return online;
    }

    double @Nullable [] values() {
        return solution == null ? null : solution.values();
    }

    /** The output of the resource at that position, if it runs. The search must have had time to find a schedule. */
    public double outputMw(int resource, int interval) {
        return program.outputs().get(interval).get(resource).mwIn(requireNonNull(solution));
    }
}
