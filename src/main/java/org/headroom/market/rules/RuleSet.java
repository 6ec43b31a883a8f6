package org.headroom.market.rules;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version of a named set of rules. It never changes.
 *
 * @param name The name that requests use.
 * @param version Counts from 1 for each name.
 * @param recordedAt When this version was stored.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 * @param rules The figures. PUT takes this object as it is.
 */
public record RuleSet(
        String name,
        int version,
        Instant recordedAt,
        @Nullable String recordedBy,
        Rules rules) {
    public static final String DEFAULT = "2025";
}
