package org.headroom.uncertainty.adaptive;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Weighted least squares that slowly forgets, with a light ridge so that features which move together do no harm. */
final class RollingRegression {
    private static final double DAILY_DECAY = StrictMath.pow(0.5, 1 / 365.0);
    private static final double RIDGE = 0.003;

    /** Keeps the system solvable while a feature has only ever been zero. */
    private static final double JITTER = 1e-12;

    private final double[][] moments;
    private final double[] targets;
    private final double[] lowest;
    private final double[] highest;
    private double[] coefficients;

    RollingRegression(int features) {
        moments = new double[features][features];
        targets = new double[features];
        coefficients = new double[features];
        lowest = new double[features];
        highest = new double[features];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    void add(double[] features, double target, double weight) {
        for (int i = 0; i < targets.length; i++) {
            lowest[i] = Math.min(lowest[i], features[i]);
            highest[i] = Math.max(highest[i], features[i]);
            targets[i] += weight * features[i] * target;
            for (int j = 0; j < targets.length; j++) {
                moments[i][j] += weight * (features[i] * features[j]);
            }
        }
    }

    /** Fits what has been added, and ages it by a day. */
    void endDay() {
        RealMatrix system = MatrixUtils.createRealMatrix(moments);
        for (int i = 0; i < targets.length; i++) {
            system.addToEntry(i, i, RIDGE * moments[i][i] + JITTER);
        }
        coefficients = new CholeskyDecomposition(system, 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(targets))
                .toArray();
        for (int i = 0; i < targets.length; i++) {
            targets[i] *= DAILY_DECAY;
            for (int j = 0; j < targets.length; j++) {
                moments[i][j] *= DAILY_DECAY;
            }
        }
    }

    /** A feature counts only as far as it has been seen to go: a line fitted to spring says nothing of a heat wave. */
    double predict(double[] features) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * Math.max(lowest[i], Math.min(highest[i], features[i]));
        }
        return sum;
    }
}
