package org.headroom.solver;

/**
 * What a solve found.
 *
 * @param bound what no solution can cost less than, as far as was proven
 * @param values by column
 * @param duals by row, or none from a mixed-integer program
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared
public record Solution(double cost, double bound, double[] values, double[] duals) {}
