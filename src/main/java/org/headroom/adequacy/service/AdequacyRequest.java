package org.headroom.adequacy.service;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Set;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.simulation.StoppingRule;
import org.jspecify.annotations.Nullable;

/**
 * A loss-of-load study.
 *
 * @param system The name of a stored system.
 * @param systemVersion The system's version. By default the newest.
 * @param seed The seed of the random outages: one seed always draws the same. By default 1.
 * @param years How many years to simulate, by default 10,000. With relativeError, the most, by default 1,000,000.
 * @param relativeError Stop once both LOLE indices have a standard error of this share of their mean, such as 0.01.
 * @param adjustmentsMw Capacity that never fails, added to each zone named, in MW. A negative value takes it away.
 */
public record AdequacyRequest(
        String system,
        @Nullable Integer systemVersion,
        @Nullable Long seed,
        @Nullable Long years,
        @Nullable Double relativeError,
        @Nullable Map<String, Double> adjustmentsMw) {

    StoppingRule stoppingRule() {
        return new StoppingRule(
                requireNonNullElse(years, relativeError == null ? 10_000L : 1_000_000L),
                relativeError,
                Set.of(LoleIndex.values()));
    }

    long seedOrDefault() {
        return requireNonNullElse(seed, 1L);
    }

    Map<String, Double> adjustments() {
        return requireNonNullElse(adjustmentsMw, Map.of());
    }
}
