package org.headroom.uncertainty.adaptive;

/**
 * A prediction, and what then happened.
 *
 * @param error as a share of the hour's scale
 */
record Observation(Prediction predicted, double error, double actualMw) implements ExponentialAverage.HasClockHour {
    @Override
    public int clockHour() {
        return predicted.hour().clockHour();
    }

    double absoluteResidual() {
        return Math.abs(error - predicted.mean());
    }
}
