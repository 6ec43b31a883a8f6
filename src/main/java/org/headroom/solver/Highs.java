package org.headroom.solver;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** HiGHS, for the large programs of commitment. It holds native memory until closed, and is for one thread at a time. */
public final class Highs implements AutoCloseable {

    /**
     * When branching may stop. Nodes are counted and not timed, so that a slow machine gives the same answer.
     *
     * @param start the values of a feasible solution, if one is known
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared
    public record Branching(int[] integerColumns, double @Nullable [] start, double relativeGap, int maxNodes) {}

    private static final HighsApi API = HighsApi.LIBRARY;

    private final Pointer highs = API.create();
    private final Formulation program;

    /** Its first solve presolves, which removes fixed columns. Later ones start from the last basis instead. */
    public Highs(Formulation program) {
        this(program, null);
    }

    private Highs(Formulation program, int @Nullable [] integrality) {
        this.program = program;
        set("output_flag", false);
        set("threads", 1);
        check(API.passMip(
                highs,
                program.columns(),
                program.rows(),
                program.coefficients().length,
                HighsApi.ROW_WISE,
                HighsApi.MINIMISE,
                0,
                program.costs(),
                program.lower(),
                program.upper(),
                program.rowLower(),
                program.rowUpper(),
                program.rowStarts(),
                program.termColumns(),
                program.coefficients(),
                integrality));
    }

    /** The best integer solution found within the limits, if any. */
    public static Optional<Solution> branch(Formulation program, Branching branching, SolveLimits limits) {
        int[] integrality = new int[program.columns()];
        IntStream.of(branching.integerColumns).forEach(column -> integrality[column] = 1);
        try (Highs solver = new Highs(program, integrality)) {
            solver.set("mip_rel_gap", branching.relativeGap);
            solver.set("mip_max_nodes", branching.maxNodes);
            if (branching.start != null) {
                check(API.setSolution(solver.highs, branching.start, null, null, null));
            }
            solver.run(limits, HighsApi.MIP_INTERRUPT);
            return solver.integerSolution();
        }
    }

    private Optional<Solution> integerSolution() {
        int[] status = new int[1];
        API.getIntInfoValue(highs, "primal_solution_status", status);
        if (status[0] != HighsApi.FEASIBLE_SOLUTION) {
            return Optional.empty();
        }
        double[] bound = new double[1];
        double[] values = new double[program.columns()];
        check(API.getDoubleInfoValue(highs, "mip_dual_bound", bound));
        check(API.getSolution(highs, values, null, null, null));
        return Optional.of(new Solution(API.getObjectiveValue(highs), bound[0], values, new double[0]));
    }

    /** The linear program's optimum, unless the limits came first. */
    public Optional<Solution> solve(SolveLimits limits) {
        run(limits, HighsApi.SIMPLEX_INTERRUPT);
        if (API.getModelStatus(highs) != HighsApi.OPTIMAL) {
            return Optional.empty();
        }
        double[] values = new double[program.columns()];
        double[] duals = new double[program.rows()];
        check(API.getSolution(highs, values, null, null, duals));
        double cost = API.getObjectiveValue(highs);
        return Optional.of(new Solution(cost, cost, values, duals));
    }

    public void setBounds(double[] lower, double[] upper) {
        check(API.changeColsBoundsByRange(highs, 0, program.columns() - 1, lower, upper));
    }

    void setCosts(double[] costs) {
        check(API.changeColsCostByRange(highs, 0, program.columns() - 1, costs));
    }

    private void run(SolveLimits limits, int interruptType) {
        // Its clock runs on from one solve to the next.
        set(
                "time_limit",
                API.getRunTime(highs) + Math.max(1, limits.timeLeft().get().toMillis()) / 1000.0);
        HighsApi.Interrupt interrupt = (type, message, state, reply, unused) ->
                reply.setInt(0, limits.isCancelled().getAsBoolean() ? 1 : 0);
        if (!limits.equals(SolveLimits.NONE)) {
            check(API.setCallback(highs, interrupt, null));
            check(API.startCallback(highs, interruptType));
        }
        try {
            API.run(highs);
        } finally {
            Reference.reachabilityFence(interrupt);
        }
    }

    private void set(String option, Object value) {
        check(API.setStringOptionValue(highs, option, value.toString()));
    }

    private static void check(int status) {
        if (status == HighsApi.ERROR) {
            throw new IllegalStateException("HiGHS refused a call");
        }
    }

    @Override
    public void close() {
        API.destroy(highs);
    }
}
