package org.headroom.market.rules;

import java.time.Instant;

/**
 * One version of a named set of rules. It never changes.
 *
 * @param name The name that requests use.
 * @param version Counts from 1 for each name.
 * @param recordedAt When it was stored.
 * @param rules The figures. PUT takes this object as it is.
 */
public record RuleSet(String name, int version, Instant recordedAt, Rules rules) {
    public static final String DEFAULT = "2025";
}
