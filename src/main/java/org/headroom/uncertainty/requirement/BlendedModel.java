package org.headroom.uncertainty.requirement;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/** NYISO's earlier proposal: each month, the year's mean and deviation move a fifth of the way to the last two months'. */
public final class BlendedModel implements ErrorModel {
    private static final double RECENT_WEIGHT = 0.2;

    /** A bin that the season hardly reaches would otherwise add a fifth of a figure that is mostly noise. */
    private static final int MIN_RECENT_HOURS = 24;

    private record Window(AnnualStatistics bins, LocalDate first, LocalDate last) {}

    private final AnnualModel annual;
    private final HistoryDays history;
    private final Map<Window, AnnualStatistics> measured = new HashMap<>();

    public BlendedModel(AnnualModel annual, HistoryDays history) {
        this.annual = annual;
        this.history = history;
    }

    @Override
    public ErrorEstimate estimate(LocalDate day, Horizon horizon, List<RegionalForecast> forecasts) {
        ErrorEstimate year = annual.estimate(day, horizon, forecasts);
        StatisticsVersion version = year.statistics();
        if (version == null) {
            return year;
        }
        LocalDate month = day.withDayOfMonth(1);
        LocalDate last = Collections.min(List.of(month.minusDays(1), HistoryDays.lastKnownFor(day)));
        AnnualStatistics recent = measured.computeIfAbsent(
                new Window(version.statistics(), month.minusMonths(2), last),
                window -> window.bins.measuredAgain(
                        history.statewideBetween(window.first, window.last), MIN_RECENT_HOURS));
        StatisticsLookup months = new StatisticsLookup(version.with(recent), horizon);
        return ErrorEstimate.statewide(
                version,
                forecast ->
                        blend(forecast.component(), year.errors().apply(forecast, Region.NYCA), months.find(forecast)));
    }

    private static ErrorLookupResult blend(Component component, ErrorLookupResult ofYear, ErrorLookupResult ofMonths) {
        if (!(ofYear instanceof ExpectedError year)) {
            return ofYear;
        } else if (ofMonths instanceof ExpectedError months && months.borrowed() == year.borrowed()) {
            return new ExpectedError(
                    blend(year.mean(), months.mean()),
                    blend(year.standardDeviation(), months.standardDeviation()),
                    year.bin(),
                    year.borrowed(),
                    Warning.join(year.assumptions(), months.assumptions()));
        }
        Warning alone = new Warning(
                UncertaintyWarningCode.NOT_BLENDED,
                "%s has under %s hours of history in its bin in the previous two months, so the year's statistics stand alone."
                        .formatted(component, MIN_RECENT_HOURS));
        return new ExpectedError(
                year.mean(),
                year.standardDeviation(),
                year.bin(),
                year.borrowed(),
                Stream.concat(year.assumptions().stream(), Stream.of(alone)).toList());
    }

    private static double blend(double year, double months) {
        return (1 - RECENT_WEIGHT) * year + RECENT_WEIGHT * months;
    }
}
