package org.headroom.uncertainty.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** Weighted least squares with exponential forgetting, and a small ridge penalty for collinear features. */
final class RollingRegression {
    private static final double DAILY_DECAY = StrictMath.pow(0.5, 1 / 365.0);
    private static final double RIDGE = 0.003;

    /** Keeps the system solvable while a feature has only ever been zero. */
    private static final double JITTER = 1e-12;

    /** The lower triangle, as the matrix is symmetric. */
    private double[][] moments = {};

    private double[] targets = {};
    private double[] lowest = {};
    private double[] highest = {};
    private double[] coefficients = {};

    /** Every call gives the same number of features. */
    void add(double[] features, double target, double weight) {
        if (targets.length == 0) {
            moments = IntStream.rangeClosed(1, features.length)
                    .mapToObj(double[]::new)
                    .toArray(double[][]::new);
            targets = new double[features.length];
            lowest = features.clone();
            highest = features.clone();
        }
        for (int i = 0; i < targets.length; i++) {
            lowest[i] = Math.min(lowest[i], features[i]);
            highest[i] = Math.max(highest[i], features[i]);
            double weighted = weight * features[i];
            targets[i] += weighted * target;
            double[] row = moments[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += weighted * features[j];
            }
        }
    }

    /** Fits what has been added, and ages it by a day. */
    void endDay() {
        double[][] system = new double[targets.length][targets.length];
        for (int i = 0; i < targets.length; i++) {
            for (int j = 0; j <= i; j++) {
                system[i][j] = moments[i][j];
                system[j][i] = moments[i][j];
                moments[i][j] *= DAILY_DECAY;
            }
            system[i][i] += RIDGE * system[i][i] + JITTER;
        }
        coefficients = new CholeskyDecomposition(new Array2DRowRealMatrix(system, false), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(targets))
                .toArray();
        Arrays.setAll(targets, i -> targets[i] * DAILY_DECAY);
    }

    /** Each feature is clamped to the range seen in training: a line fitted to spring says nothing of a heat wave. */
    double predict(double[] features) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * Math.max(lowest[i], Math.min(highest[i], features[i]));
        }
        return sum;
    }
}
