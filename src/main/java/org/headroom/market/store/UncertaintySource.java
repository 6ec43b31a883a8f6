package org.headroom.market.store;

import java.time.Instant;
import java.util.Map;

/**
 * The stored requirements that a clearing took its uncertainty MW from.
 *
 * @param asOf GET /requirements gives those very figures with this as asOf.
 * @param percentile The percentile that they were worked out at.
 * @param statisticsVersions The version of the statistics used, by year.
 */
public record UncertaintySource(Instant asOf, double percentile, Map<Integer, Integer> statisticsVersions) {}
