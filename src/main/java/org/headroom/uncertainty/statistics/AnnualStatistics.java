package org.headroom.uncertainty.statistics;

import java.util.List;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A calendar year's error statistics.
 *
 * @param minForecastShare the cut that they were computed with; published ones have none
 */
public record AnnualStatistics(
        int year,
        Source source,
        @Nullable Double minForecastShare,
        List<ErrorStatistic> items,
        List<HoursLeftOut> hoursLeftOut,
        List<Warning> warnings) {

    public enum Source {
        COMPUTED,
        PUBLISHED
    }

    public AnnualStatistics {
        items = List.copyOf(items);
        hoursLeftOut = List.copyOf(hoursLeftOut);
        warnings = List.copyOf(warnings);
    }
}
