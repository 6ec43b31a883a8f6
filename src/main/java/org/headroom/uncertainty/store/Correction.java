package org.headroom.uncertainty.store;

import java.time.Instant;
import org.headroom.platform.holding.Holding;
import org.jspecify.annotations.Nullable;

/**
 * One request that removed history or forecasts.
 *
 * @param number Rises with each correction.
 * @param recordedAt When the correction was made.
 * @param recordedBy Who made it: the name of an API key, or the subject of a token.
 * @param dataset HISTORY or FORECASTS.
 * @param firstHour The beginning of the first hour asked for.
 * @param lastHour The beginning of the last hour asked for.
 * @param filters The request's filters, in words. Empty if it had none.
 * @param changed How many stored rows were removed or lost a value. In history, a component's hour counts once, whatever its zones.
 */
public record Correction(
        long number,
        Instant recordedAt,
        @Nullable String recordedBy,
        Holding.Dataset dataset,
        Instant firstHour,
        Instant lastHour,
        String filters,
        int changed) {}
