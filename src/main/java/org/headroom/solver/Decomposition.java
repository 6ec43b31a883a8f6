package org.headroom.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A program seen as independent blocks, which only its coupling rows join. Pricing those rows lets each block be solved alone. */
public final class Decomposition {

    /**
     * What one block would do at a solution's prices, with its own bounds in full.
     *
     * @param gain how much less that costs, at those prices, than what it does in the solution
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared
    public record Response(double gain, int[] columns, double[] values) {

        public double value(int column) {
            return values[Arrays.binarySearch(columns, column)];
        }
    }

    /** A column is near marginal if what it earns is within this share of its cost. */
    private static final double NEAR_MARGINAL = 0.1;

    private static final double SAME_VALUE = 1e-7;

    private final Formulation program;
    private final int[] couplingRows;
    private final Map<Integer, int[]> columnsByBlock;
    private final Map<Integer, int[]> rowsByBlock;

    /** For each column, another of its block, and in the end the block's first. */
    private final int[] parents;

    Decomposition(Formulation program, BitSet coupling) {
        this.program = program;
        this.couplingRows = coupling.stream().toArray();
        this.parents = IntStream.range(0, program.columns()).toArray();
        int[] starts = program.rowStarts();
        int[] ownRows = IntStream.range(0, program.rows())
                .filter(row -> !coupling.get(row) && starts[row + 1] > starts[row])
                .toArray();
        for (int row : ownRows) {
            for (int term = starts[row] + 1; term < starts[row + 1]; term++) {
                int one = blockOf(program.termColumns()[term - 1]);
                int other = blockOf(program.termColumns()[term]);
                parents[Math.max(one, other)] = Math.min(one, other);
            }
        }
        Arrays.setAll(parents, this::blockOf);
        columnsByBlock = grouped(IntStream.range(0, program.columns()), column -> parents[column]);
        rowsByBlock = grouped(IntStream.of(ownRows), row -> parents[program.termColumns()[starts[row]]]);
    }

    private int blockOf(int column) {
        int block = column;
        while (parents[block] != block) {
            parents[block] = parents[parents[block]];
            block = parents[block];
        }
        return block;
    }

    private static Map<Integer, int[]> grouped(IntStream items, IntUnaryOperator key) {
        Map<Integer, IntStream.Builder> builders = new HashMap<>();
        items.forEach(item -> builders.computeIfAbsent(key.applyAsInt(item), first -> IntStream.builder())
                .add(item));
        Map<Integer, int[]> groups = new HashMap<>();
        builders.forEach((block, builder) -> groups.put(block, builder.build().toArray()));
        return groups;
    }

    /** For any column, the response of the block that holds it. The function may be called from several threads. */
    public IntFunction<Response> responsesTo(Solution solution) {
        double[] netCosts = netCosts(solution);
        return column -> respond(parents[column], netCosts, solution);
    }

    /**
     * A smaller program to search near a solution. It fixes each column that has the same value in the priced solution and is far from
     * marginal at its prices, except in the blocks that hold any of the open columns.
     */
    public Formulation narrowed(Formulation restricted, double[] values, Solution priced, IntStream openColumns) {
        BitSet openBlocks = new BitSet();
        openColumns.forEach(column -> openBlocks.set(parents[column]));
        double[] netCosts = netCosts(priced);
        double[] lower = restricted.lower().clone();
        double[] upper = restricted.upper().clone();
        for (int column = 0; column < lower.length; column++) {
            double cost = Math.abs(program.costs()[column]);
            if (!openBlocks.get(parents[column])
                    && cost > 0
                    && Math.abs(netCosts[column]) > NEAR_MARGINAL * cost
                    && Math.abs(values[column] - priced.values()[column]) < SAME_VALUE) {
                lower[column] = values[column];
                upper[column] = values[column];
            }
        }
        return restricted.withBounds(lower, upper);
    }

    /** Each column's cost, less what it earns from the coupling rows. */
    private double[] netCosts(Solution solution) {
        double[] netCosts = program.costs().clone();
        for (int row : couplingRows) {
            for (int term = program.rowStarts()[row]; term < program.rowStarts()[row + 1]; term++) {
                netCosts[program.termColumns()[term]] -= solution.duals()[row] * program.coefficients()[term];
            }
        }
        return netCosts;
    }

    private Response respond(int block, double[] netCosts, Solution solution) {
        int[] columns = requireNonNull(columnsByBlock.get(block));
        try (Highs solver = new Highs(program.part(columns, requireNonNull(rowsByBlock.get(block))))) {
            solver.setCosts(Formulation.pick(netCosts, columns));
            Solution best = solver.solve(SolveLimits.NONE).orElseThrow();
            double cost = IntStream.of(columns)
                    .mapToDouble(column -> netCosts[column] * solution.values()[column])
                    .sum();
            return new Response(Math.max(0, cost - best.cost()), columns, best.values());
        }
    }
}
