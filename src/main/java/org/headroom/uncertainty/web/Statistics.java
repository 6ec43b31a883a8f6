package org.headroom.uncertainty.web;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Listing;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.HoursLeftOut;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/**
 * One version of a year's statistics. It never changes.
 *
 * @param year The calendar year that it describes. By default it serves the year after.
 * @param version Counts from 1 within the year.
 * @param source Whether this version was computed from history or entered as published.
 * @param recordedAt When this version was stored.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 * @param minForecastShare The share of capacity under which wind and solar hours were left out.
 * @param items The figures, by component, horizon and bin. A bin with under two hours is absent.
 * @param hoursLeftOut The hours not used. With the counts in items, they add up to the year.
 * @param warnings Thin bins, part years and suspect hours.
 */
record Statistics(
        int year,
        int version,
        AnnualStatistics.Source source,
        Instant recordedAt,
        @Nullable String recordedBy,
        @Nullable Double minForecastShare,
        List<ErrorStatistic> items,
        List<HoursLeftOut> hoursLeftOut,
        List<Warning> warnings)
        implements Listing<ErrorStatistic> {

    static Statistics of(StatisticsVersion stored) {
        return of(stored, List.of());
    }

    static Statistics of(StatisticsVersion stored, List<Warning> ofUpload) {
        AnnualStatistics it = stored.statistics();
        return new Statistics(
                it.year(),
                stored.version(),
                it.source(),
                stored.recordedAt(),
                stored.recordedBy(),
                it.minForecastShare(),
                it.items(),
                it.hoursLeftOut(),
                Warning.join(ofUpload, it.warnings()));
    }
}
