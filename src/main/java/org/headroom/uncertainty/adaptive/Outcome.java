package org.headroom.uncertainty.adaptive;

/**
 * A prediction, and what then happened.
 *
 * @param error as a share of the hour's scale
 */
record Outcome(Prediction predicted, double error, double actualMw) implements RecentAverage.OnTheClock {
    @Override
    public int clockHour() {
        return predicted.hour().clockHour();
    }

    double miss() {
        return Math.abs(error - predicted.mean());
    }
}
