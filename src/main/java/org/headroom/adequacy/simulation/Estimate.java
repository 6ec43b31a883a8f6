package org.headroom.adequacy.simulation;

/**
 * A mean over simulated years.
 *
 * @param mean The estimate, for one year.
 * @param standardError How far it is likely to be from the true value, as one standard deviation.
 */
public record Estimate(double mean, double standardError) {

    /** Infinite while no loss has been seen. */
    public double relativeError() {
        return mean == 0 ? Double.POSITIVE_INFINITY : standardError / mean;
    }
}
