package org.headroom.adequacy.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The simplex method on a dense tableau, for a tiny program in which every variable and row has two bounds and zero is feasible. A study
 * solves up to millions, and a library's set-up would cost more than the solve.
 */
final class BoundedSimplex {

    private static final double TOLERANCE = 1e-9;
    private static final double LEAST_GAIN = 1e-6;

    /** After so many pivots the first gaining variable enters, which is Bland's rule and cannot cycle. */
    private static final int PIVOTS_BEFORE_BLAND = 200;

    /** Each basic variable as a sum of the others. The last row is the objective. */
    private final double[][] tableau;

    private final int[] basic;
    private final int[] nonBasic;

    /** By variable: the columns, and then the rows' sums. */
    private final double[] lower;

    private final double[] upper;
    private final double[] value;

    /** Each row starts as an equation with zero. */
    BoundedSimplex(int rows, int columns) {
        tableau = new double[rows + 1][columns];
        basic = IntStream.range(columns, columns + rows).toArray();
        nonBasic = IntStream.range(0, columns).toArray();
        lower = new double[columns + rows];
        upper = new double[columns + rows];
        value = new double[columns + rows];
    }

    void column(int column, double least, double most, double worth) {
        lower[column] = least;
        upper[column] = most;
        tableau[basic.length][column] = worth;
    }

    void row(int row, double least, double most) {
        lower[basic[row]] = least;
        upper[basic[row]] = most;
    }

    void term(int row, int column, double coefficient) {
        tableau[row][column] = coefficient;
    }

    /** Gives each variable's value. */
    double[] maximise() {
        for (int pivots = 0, column = entering(false); column >= 0; column = entering(++pivots > PIVOTS_BEFORE_BLAND)) {
            move(column, Math.signum(tableau[basic.length][column]));
        }
        return value;
    }

    private int entering(boolean bland) {
        double[] gains = tableau[basic.length];
        int best = -1;
        for (int column = 0; column < gains.length; column++) {
            if (Math.abs(gains[column]) > LEAST_GAIN
                    && residual(nonBasic[column], gains[column]) > TOLERANCE
                    && (best < 0
                            || (bland
                                    ? nonBasic[column] < nonBasic[best]
                                    : Math.abs(gains[column]) > Math.abs(gains[best])))) {
                best = column;
            }
        }
        return best;
    }

    private double residual(int variable, double direction) {
        return Math.max(0, direction > 0 ? upper[variable] - value[variable] : value[variable] - lower[variable]);
    }

    /** As far as its own bound or a basic variable's allows. That variable then leaves. */
    private void move(int column, double direction) {
        double step = residual(nonBasic[column], direction);
        int leaving = -1;
        for (int row = 0; row < basic.length; row++) {
            double rate = direction * tableau[row][column];
            double most =
                    Math.abs(rate) > TOLERANCE ? residual(basic[row], rate) / Math.abs(rate) : Double.POSITIVE_INFINITY;
            if (most < step - TOLERANCE || (leaving >= 0 && most < step + TOLERANCE && basic[row] < basic[leaving])) {
                step = most;
                leaving = row;
            }
        }
        value[nonBasic[column]] += direction * step;
        for (int row = 0; row < basic.length; row++) {
            value[basic[row]] += direction * step * tableau[row][column];
        }
        if (leaving >= 0) {
            pivot(leaving, column);
        }
    }

    private void pivot(int leaving, int column) {
        double[] solved = tableau[leaving];
        double pivot = solved[column];
        solved[column] = -1;
        Arrays.setAll(solved, j -> -solved[j] / pivot);
        for (int row = 0; row < tableau.length; row++) {
            double factor = tableau[row][column];
            if (row != leaving && factor != 0) {
                tableau[row][column] = 0;
                for (int j = 0; j < solved.length; j++) {
                    tableau[row][j] += factor * solved[j];
                }
            }
        }
        int entered = nonBasic[column];
        nonBasic[column] = basic[leaving];
        basic[leaving] = entered;
    }
}
