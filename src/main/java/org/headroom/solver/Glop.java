package org.headroom.solver;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;

/** GLOP, for schedules and prices. Each solve starts from the last basis, and gives the same optimum from any. It holds native memory until closed. */
final class Glop implements AutoCloseable {

    /** Presolve would discard the last basis. Nearly every coefficient of a clearing is 1 or -1, so scaling would only add rounding. */
    private static final String SETTINGS = """
            use_preprocessing: false use_scaling: false use_dual_simplex: true
            primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-10""";

    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);

    private final MPSolver solver = newSolver();
    private final MPObjective objective = solver.objective();
    private final MPVariable[] columns;
    private final MPConstraint[] rows;

    Glop(Formulation program) {
        solver.setSolverSpecificParametersAsString(SETTINGS);
        solver.setTimeLimit(TIME_LIMIT.toMillis());
        objective.setMinimization();
        columns = new MPVariable[program.columns()];
        for (int column = 0; column < columns.length; column++) {
            columns[column] = solver.makeNumVar(program.lower()[column], program.upper()[column], "");
            setCost(column, program.costs()[column]);
        }
        rows = new MPConstraint[program.rows()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = solver.makeConstraint(program.rowLower()[row], program.rowUpper()[row]);
            for (int term = program.rowStarts()[row]; term < program.rowStarts()[row + 1]; term++) {
                rows[row].setCoefficient(columns[program.termColumns()[term]], program.coefficients()[term]);
            }
        }
    }

    private static MPSolver newSolver() {
        SolverLibraries.load();
        return requireNonNull(MPSolver.createSolver("GLOP"));
    }

    void setCost(int column, double cost) {
        objective.setCoefficient(columns[column], cost);
    }

    void setBounds(int column, double lower, double upper) {
        columns[column].setBounds(lower, upper);
    }

    void setRowBounds(int row, double lower, double upper) {
        rows[row].setBounds(lower, upper);
    }

    void solve() {
        MPSolver.ResultStatus status = solver.solve();
        if (status != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException("The solver ended with " + status + ", not with an optimum");
        }
    }

    double value(int column) {
        return columns[column].solutionValue();
    }

    double dual(int row) {
        return rows[row].dualValue();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
