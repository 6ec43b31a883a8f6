package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/** NYISO's method: one year's statistics serve all of the next, and errors are taken to be normal. */
public final class AnnualModel implements ErrorModel {
    /** Gives a year's statistics, to be used on a day. It is asked for each day, so it should remember them. */
    @FunctionalInterface
    public interface StatisticsSource {
        Optional<StatisticsVersion> of(int year, LocalDate day);
    }

    private final @Nullable Integer statisticsYear;
    private final StatisticsSource source;

    /** With no year named, each day takes the one before its own. */
    public AnnualModel(@Nullable Integer statisticsYear, StatisticsSource source) {
        this.statisticsYear = statisticsYear;
        this.source = source;
    }

    @Override
    public ErrorEstimate estimate(LocalDate day, Horizon horizon, List<RegionalForecast> forecasts) {
        int year = requireNonNullElse(statisticsYear, day.getYear() - 1);
        return source.of(year, day)
                .map(version -> ErrorEstimate.statewide(version, new StatisticsLookup(version, horizon)::find))
                .orElseGet(() -> ErrorEstimate.none(new MissingInput(
                        UncertaintyWarningCode.NO_STATISTICS,
                        "There are no statistics for %1$s. Compute them with POST /statistics, enter them with PUT /statistics/%1$s, or name another statisticsYear."
                                .formatted(year))));
    }
}
