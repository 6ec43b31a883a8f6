package org.headroom.uncertainty.statistics;

import java.time.Instant;

/** A year's statistics as stored. Versions count from 1 within the year, and never change. */
public record StatisticsVersion(int version, Instant recordedAt, AnnualStatistics statistics) {}
