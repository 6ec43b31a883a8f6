package org.headroom.uncertainty.statistics;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A year's statistics as stored. Versions count from 1 within the year, and never change. */
public record StatisticsVersion(
        int version, Instant recordedAt, @Nullable String recordedBy, AnnualStatistics statistics) {
    private static final int UNSTORED = 0;

    /** Measured for one answer. */
    public static StatisticsVersion unstored(AnnualStatistics statistics) {
        return new StatisticsVersion(UNSTORED, Instant.EPOCH, null, statistics);
    }

    public StatisticsVersion with(AnnualStatistics others) {
        return new StatisticsVersion(version, recordedAt, recordedBy, others);
    }

    public boolean isStored() {
        return version != UNSTORED;
    }

    /** For the start of a sentence. */
    public String name() {
        return "The statistics of %s (%s)"
                .formatted(statistics.year(), isStored() ? "version " + version : "measured from history");
    }
}
