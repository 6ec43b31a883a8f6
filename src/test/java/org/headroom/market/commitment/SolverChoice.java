package org.headroom.market.commitment;

import java.util.Optional;
import org.headroom.market.solver.LinearProgram;

/** The ways that a day could be committed, for the benchmark to compare. */
public final class SolverChoice {
    private SolverChoice() {}

    /** The gap that the solver reaches by branching alone, if it finds a commitment. */
    public static Optional<Double> gapByBranching(CommitmentCase day, LinearProgram.Solver solver, Effort effort) {
        return CommitmentEngine.branch(day, solver, effort).map(Plan::gap);
    }
}
