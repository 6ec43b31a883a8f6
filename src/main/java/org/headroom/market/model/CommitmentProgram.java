package org.headroom.market.model;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.solver.Decomposition;
import org.headroom.solver.Formulation;
import org.headroom.solver.Solution;

/**
 * The model with each unit's status a variable.
 *
 * @param statusColumns by unit, in the order of their names, and then by interval
 * @param outputs by interval, and then by the resource's position
 * @param dollarsPerCost what turns the formulation's cost into dollars
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared
public record CommitmentProgram(
        Formulation formulation,
        Decomposition decomposition,
        int[][] statusColumns,
        List<List<Output>> outputs,
        double dollarsPerCost) {

    /** Where a resource's energy in one interval is found. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Output(double minimumMw, int[] blockColumns) {

        static Output of(ResourceLimits limits) {
            return new Output(
                    limits.supply().minMw(),
                    limits.energy().stream()
                            .mapToInt(block -> block.variable().column())
                            .toArray());
        }

        /** If it runs. */
        public double mwIn(Solution solution) {
            return minimumMw
                    + IntStream.of(blockColumns)
                            .mapToDouble(column -> solution.values()[column])
                            .sum();
        }
    }

    /** By unit and interval, how far it is online. */
    public double[][] shares(Solution solution) {
        return Stream.of(statusColumns)
                .map(unit -> IntStream.of(unit)
                        .mapToDouble(column -> solution.values()[column])
                        .toArray())
                .toArray(double[][]::new);
    }

    public int[] allStatusColumns() {
        return Stream.of(statusColumns).flatMapToInt(IntStream::of).toArray();
    }

    public int statuses() {
        return Stream.of(statusColumns).mapToInt(unit -> unit.length).sum();
    }

    /** With statuses fixed as given, except those that are free. Both go by unit, and have a bit for each interval. */
    public Formulation restrictedTo(List<BitSet> online, List<BitSet> free) {
        double[] lower = formulation.lower().clone();
        double[] upper = formulation.upper().clone();
        for (int unit = 0; unit < statusColumns.length; unit++) {
            for (int t = 0; t < statusColumns[unit].length; t++) {
                if (!free.get(unit).get(t)) {
                    lower[statusColumns[unit][t]] = online.get(unit).get(t) ? 1 : 0;
                    upper[statusColumns[unit][t]] = online.get(unit).get(t) ? 1 : 0;
                }
            }
        }
        return formulation.withBounds(lower, upper);
    }
}
