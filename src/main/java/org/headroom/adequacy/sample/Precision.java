package org.headroom.adequacy.sample;

import org.headroom.adequacy.simulation.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * How many years to draw: up to a most and, with a relative error, only until the standard error is that share of LOLE.
 * Where LOLE is under the criterion's limit, it is that share of the limit, since how far under makes no difference.
 */
public record Precision(long years, @Nullable Double relativeError, double limit) {
    /** Years enough to see about this many days of loss at the limit, before any standard error is believed. */
    private static final double MIN_DAYS = 100;

    public Precision exactly(long count) {
        return new Precision(count, null, limit);
    }

    /** How many years this will take, going by an estimate from so many. */
    public long yearsNeeded(Estimate estimate, long sampled) {
        if (relativeError == null) {
            return years;
        }
        double needed =
                sampled * Math.pow(estimate.standardError() / (relativeError * Math.max(estimate.mean(), limit)), 2);
        return (long) Math.min((double) years, Math.max(needed, MIN_DAYS / Math.max(estimate.mean(), limit)));
    }

    public boolean isTooFew(long sampled, Estimate estimate) {
        return sampled * Math.max(estimate.mean(), limit) < MIN_DAYS / 2;
    }
}
