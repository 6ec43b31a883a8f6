package org.headroom.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cost-minimising program as arrays, which are never changed. Row r's terms are those from {@code rowStarts[r]} up to
 * {@code rowStarts[r + 1]}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared
public record Formulation(
        double[] costs,
        double[] lower,
        double[] upper,
        double[] rowLower,
        double[] rowUpper,
        int[] rowStarts,
        int[] termColumns,
        double[] coefficients) {

    public int columns() {
        return costs.length;
    }

    int rows() {
        return rowLower.length;
    }

    public Formulation withBounds(double[] otherLower, double[] otherUpper) {
        return new Formulation(costs, otherLower, otherUpper, rowLower, rowUpper, rowStarts, termColumns, coefficients);
    }

    /** Some rows, and the columns that they hold, which are in order. */
    Formulation part(int[] columns, int[] rows) {
        int[] starts = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            starts[i + 1] = starts[i] + rowStarts[rows[i] + 1] - rowStarts[rows[i]];
        }
        int[] terms = IntStream.of(rows)
                .flatMap(row -> IntStream.range(rowStarts[row], rowStarts[row + 1]))
                .toArray();
        return new Formulation(
                pick(costs, columns),
                pick(lower, columns),
                pick(upper, columns),
                pick(rowLower, rows),
                pick(rowUpper, rows),
                starts,
                IntStream.of(terms)
                        .map(term -> Arrays.binarySearch(columns, termColumns[term]))
                        .toArray(),
                pick(coefficients, terms));
    }

    static double[] pick(double[] values, int[] positions) {
        return IntStream.of(positions).mapToDouble(position -> values[position]).toArray();
    }
}
