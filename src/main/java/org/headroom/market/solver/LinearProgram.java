package org.headroom.market.solver;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A cost-minimising linear program over non-negative variables, built once and then changed and solved many times, each
 * time from the last basis. It refuses NaN, which the solver would accept and answer wrongly. It holds native memory
 * until closed, and is for one thread.
 */
public final class LinearProgram implements AutoCloseable {
    static {
        Loader.loadNativeLibraries();
    }

    /** The solvers that it can run on. */
    public enum Solver {
        /** Presolve would discard the last basis. In a clearing every coefficient is 1 or -1, so scaling would only add rounding. */
        GLOP("GLOP", """
                use_preprocessing: false use_scaling: false use_dual_simplex: true
                primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-10"""),
        /** For a mixed-integer program with its integers relaxed, whose coefficients are MW. */
        GLOP_SCALED("GLOP", "use_preprocessing: false use_dual_simplex: true"),
        /** Branches on integers. Alone among these it can be interrupted, and still gives its best solution and its bound. */
        SCIP("SCIP", ""),
        /** For comparing speed alone. */
        CBC("CBC", ""),
        /** For comparing speed alone: through OR-Tools it reports a row's activity as its dual. */
        HIGHS("HIGHS_LP", "output_flag=false");

        private final String id;
        private final String settings;

        Solver(String id, String settings) {
            this.id = id;
            this.settings = settings;
        }
    }

    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    private final Solver kind;
    private final MPSolver solver;
    private final MPObjective objective;
    private double weight = 1;

    public LinearProgram(Solver kind) {
        this.kind = kind;
        solver = requireNonNull(MPSolver.createSolver(kind.id), kind.id);
        solver.setSolverSpecificParametersAsString(kind.settings);
        solver.setTimeLimit(TIME_LIMIT.toMillis());
        objective = solver.objective();
        objective.setMinimization();
    }

    /** A new variable, fixed at zero until it is {@link Variable#set}. */
    public Variable variable() {
        return new Variable(solver.makeNumVar(0, 0, ""));
    }

    /** The same, but only ever 0 or 1. A solver that does not branch takes it as anything in between. */
    public Variable binary() {
        return new Variable(solver.makeIntVar(0, 0, ""));
    }

    /** What is built meanwhile has its costs multiplied by the weight, and its duals divided by it. */
    public <T> T weighted(double partWeight, Supplier<T> build) {
        weight = partWeight;
        T built = build.get();
        weight = 1;
        return built;
    }

    /** Solves until the cost is within the gap of the bound, or the time is up. It is empty if it has no solution by then. */
    public Optional<Search> search(double relativeGap, Duration limit) {
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            boolean branches = kind == Solver.SCIP || kind == Solver.CBC;
            if (branches) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, relativeGap);
            }
            solver.setTimeLimit(Math.max(1, limit.toMillis()));
            MPSolver.ResultStatus status = solver.solve(parameters);
            return status == MPSolver.ResultStatus.OPTIMAL || (branches && status == MPSolver.ResultStatus.FEASIBLE)
                    ? Optional.of(
                            new Search(finite(objective.value()), branches ? objective.bestBound() : objective.value()))
                    : Optional.empty();
        } finally {
            parameters.delete();
        }
    }

    /** Asks a {@link #search} on another thread to stop. */
    public void interrupt() {
        solver.interruptSolve();
    }

    /** A new row, which binds nothing until it is given bounds. */
    public Row row() {
        return new Row(solver.makeConstraint());
    }

    public void solve() {
        MPSolver.ResultStatus status = solver.solve();

        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException("The solver ended with " + status + ", not with an optimum");
        }
    }

    @Override
    public void close() {
        solver.delete();
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " cannot go into or come out of a linear program");
        }
        return value;
    }

    /** A quantity from zero up to a limit, at a price. */
    public final class Variable {
        private final MPVariable variable;
        private final double ownWeight = weight;
        private double limit;
        private double cost;

        private Variable(MPVariable variable) {
            this.variable = variable;
        }

        /** The limit may be infinite. */
        public Variable set(double newLimit, double newCost) {
            if (newLimit != limit) {
                variable.setUb(newLimit == Double.POSITIVE_INFINITY ? newLimit : finite(newLimit));
                limit = newLimit;
            }
            if (newCost != cost) {
                objective.setCoefficient(variable, finite(newCost * ownWeight));
                cost = newCost;
            }
            return this;
        }

        public void fix(double value) {
            variable.setBounds(value, value);
        }

        public double limit() {
            return limit;
        }

        public double value() {
            return limit == 0 ? 0 : finite(variable.solutionValue());
        }
    }

    /** A sum of variables, with bounds. */
    public final class Row {
        private final MPConstraint row;
        private final double ownWeight = weight;

        private Row(MPConstraint row) {
            this.row = row;
        }

        public Row plus(Variable variable) {
            row.setCoefficient(variable.variable, 1);
            return this;
        }

        public Row plus(double coefficient, Variable variable) {
            row.setCoefficient(variable.variable, finite(coefficient));
            return this;
        }

        public Row minus(Variable variable) {
            row.setCoefficient(variable.variable, -1);
            return this;
        }

        public void atLeast(double bound) {
            row.setBounds(finite(bound), Double.POSITIVE_INFINITY);
        }

        public void atMost(double bound) {
            row.setBounds(Double.NEGATIVE_INFINITY, finite(bound));
        }

        /** Either may be infinite. */
        public void between(double lower, double upper) {
            row.setBounds(
                    Double.isInfinite(lower) ? lower : finite(lower), Double.isInfinite(upper) ? upper : finite(upper));
        }

        public void equalTo(double bound) {
            row.setBounds(finite(bound), bound);
        }

        /** The change in total cost for each unit that the bound rises. */
        public double dual() {
            return finite(row.dualValue()) / ownWeight;
        }
    }
}
