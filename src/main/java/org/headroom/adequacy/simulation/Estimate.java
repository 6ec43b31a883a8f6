package org.headroom.adequacy.simulation;

/**
 * A mean over simulated years.
 *
 * @param mean The estimate, for one year.
 * @param standardError How far it is likely to be from the true value, as one standard deviation.
 */
public record Estimate(double mean, double standardError) {

    /** From the yearly values' sum and sum of squares. It takes two years to show a spread. */
    public static Estimate of(long years, double sum, double sumOfSquares) {
        double mean = sum / years;
        double spread = sumOfSquares - sum * mean;
        // Below this the spread is the rounding of equal values.
        return new Estimate(mean, spread <= 1e-12 * sumOfSquares ? 0 : Math.sqrt(spread / (years - 1) / years));
    }

    /** Infinite while no loss has been seen. */
    public double relativeError() {
        return mean == 0 ? Double.POSITIVE_INFINITY : standardError / mean;
    }
}
