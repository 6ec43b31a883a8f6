package org.headroom.adequacy.simulation;

import java.util.Set;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * How long to simulate: for a number of years or, with a relative error, until every index named has reached it.
 *
 * @param years with a relative error, the most
 */
public record StoppingRule(long years, @Nullable Double relativeError, Set<LoleIndex> indices) {
    public static final long MAX_YEARS = 10_000_000;

    public StoppingRule {
        Quantities.requireBetween("years", years, 2, MAX_YEARS, "A standard error needs at least two.");
        Quantities.requireBetween("relativeError", relativeError, 0.0005, 0.5, "Give a fraction: 1% is 0.01.");
        indices = Set.copyOf(indices);
    }

    public static StoppingRule after(long years) {
        return new StoppingRule(years, null, Set.of());
    }
}
