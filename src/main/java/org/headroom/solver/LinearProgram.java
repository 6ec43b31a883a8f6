package org.headroom.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cost-minimising linear program over non-negative variables. It is built once, and may then have its costs and bounds changed and be
 * solved many times. It refuses NaN, which a solver would accept and answer wrongly. Once solved it holds native memory until closed, and it
 * is for one thread.
 */
public final class LinearProgram implements AutoCloseable {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final List<Variable> variables = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final BitSet couplingRows = new BitSet();
    private double weight = 1;
    private @Nullable Glop solver;

    /** A new variable, fixed at zero until it is {@link Variable#set}. */
    public Variable variable() {
        requireUnsolved();
        Variable variable = new Variable(variables.size());
        variables.add(variable);
        return variable;
    }

    /** A new row, which binds nothing until it is given bounds. */
    public Row row() {
        requireUnsolved();
        Row row = new Row(rows.size());
        rows.add(row);
        return row;
    }

    /** A row that joins blocks of the {@link Decomposition}, as the energy balance joins resources. */
    public Row couplingRow() {
        couplingRows.set(rows.size());
        return row();
    }

    /** What is built meanwhile has its costs multiplied by the weight, and its duals divided by it. */
    public <T> T weighted(double partWeight, Supplier<T> build) {
        double outer = weight;
        weight *= partWeight;
        T built = build.get();
        weight = outer;
        return built;
    }

    /** Gives each variable its value. Duals stay those of the last {@link #solveForDuals}. */
    public void solve() {
        Glop solved = solved();
        for (Variable variable : variables) {
            variable.value = variable.upper == 0 ? 0 : finite(solved.value(variable.column));
        }
    }

    /** Gives each row its dual. Values stay those of the last {@link #solve}. */
    public void solveForDuals() {
        Glop solved = solved();
        for (Row row : rows) {
            row.dual = finite(solved.dual(row.position)) / row.ownWeight;
        }
    }

    private Glop solved() {
        if (solver == null) {
            solver = new Glop(formulation());
        }
        solver.solve();
        return solver;
    }

    /** What the variables' values cost, at the costs that they now have. */
    public double costOfValues() {
        double cost = 0;
        for (Variable variable : variables) {
            cost += variable.cost * variable.value;
        }
        return cost;
    }

    /** As it now stands, for other solvers. */
    public Formulation formulation() {
        int[] starts = new int[rows.size() + 1];
        rows.forEach(row -> starts[row.position + 1] = starts[row.position] + row.size);
        int[] columns = new int[starts[rows.size()]];
        double[] coefficients = new double[columns.length];
        for (Row row : rows) {
            System.arraycopy(row.columns, 0, columns, starts[row.position], row.size);
            System.arraycopy(row.coefficients, 0, coefficients, starts[row.position], row.size);
        }
        return new Formulation(
                variables.stream().mapToDouble(variable -> variable.cost).toArray(),
                variables.stream().mapToDouble(variable -> variable.lower).toArray(),
                variables.stream().mapToDouble(variable -> variable.upper).toArray(),
                rows.stream().mapToDouble(row -> row.lower).toArray(),
                rows.stream().mapToDouble(row -> row.upper).toArray(),
                starts,
                columns,
                coefficients);
    }

    public Decomposition decomposition(Formulation formulation) {
        return new Decomposition(formulation, couplingRows);
    }

    @Override
    public void close() {
        if (solver != null) {
            solver.close();
        }
    }

    private void requireUnsolved() {
        if (solver != null) {
            throw new IllegalStateException("A program cannot grow once it has been solved");
        }
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " cannot go into or come out of a linear program");
        }
        return value;
    }

    private static double bound(double value) {
        return Double.isInfinite(value) ? value : finite(value);
    }

    /** A quantity from zero up to a limit, at a price. */
    public final class Variable {

        private final int column;
        private final double ownWeight = weight;
        private double lower;
        private double upper;
        private double cost;
        private double value;

        private Variable(int column) {
            this.column = column;
        }

        /** The limit may be infinite. */
        public Variable set(double limit, double price) {
            setBounds(0, bound(limit));
            if (price * ownWeight != cost) {
                cost = finite(price * ownWeight);
                if (solver != null) {
                    solver.setCost(column, cost);
                }
            }
            return this;
        }

        public void fix(double at) {
            setBounds(finite(at), at);
        }

        private void setBounds(double newLower, double newUpper) {
            if (solver != null && (newLower != lower || newUpper != upper)) {
                solver.setBounds(column, newLower, newUpper);
            }
            lower = newLower;
            upper = newUpper;
        }

        public double limit() {
            return upper;
        }

        public double value() {
            return value;
        }

        /** Its place in a {@link Formulation}. */
        public int column() {
            return column;
        }
    }

    /** A sum of variables, each at most once, with bounds. */
    public final class Row {

        private final int position;
        private final double ownWeight = weight;
        private int[] columns = new int[4];
        private double[] coefficients = new double[4];
        private int size;
        private double lower = -INFINITY;
        private double upper = INFINITY;
        private double dual;

        private Row(int position) {
            this.position = position;
        }

        public Row plus(Variable variable) {
            return plus(1, variable);
        }

        public Row minus(Variable variable) {
            return plus(-1, variable);
        }

        public Row plus(double coefficient, Variable variable) {
            requireUnsolved();
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            if (finite(coefficient) != 0) {
                columns[size] = variable.column;
                coefficients[size++] = coefficient;
            }
            return this;
        }

        public void atLeast(double bound) {
            between(finite(bound), INFINITY);
        }

        public void atMost(double bound) {
            between(-INFINITY, finite(bound));
        }

        public void equalTo(double bound) {
            between(finite(bound), bound);
        }

        /** Either may be infinite. */
        public void between(double newLower, double newUpper) {
            if (solver != null && (newLower != lower || newUpper != upper)) {
                solver.setRowBounds(position, bound(newLower), bound(newUpper));
            }
            lower = bound(newLower);
            upper = bound(newUpper);
        }

        /** The change in total cost for each unit that the bound rises. */
        public double dual() {
            return dual;
        }
    }
}
