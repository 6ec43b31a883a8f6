package org.headroom.uncertainty.requirement;

import java.util.List;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The mean and deviation of an error, as fractions of the day-ahead forecast.
 *
 * @param bin absent where the method has no bins
 * @param borrowed whether another component's statistics stood in
 * @param assumptions what the reader of a requirement that rests on it should know
 */
public record ExpectedError(
        double mean, double standardDeviation, @Nullable String bin, boolean borrowed, List<Warning> assumptions)
        implements ErrorLookupResult {}
