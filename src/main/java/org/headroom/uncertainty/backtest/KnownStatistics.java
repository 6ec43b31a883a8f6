package org.headroom.uncertainty.backtest;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.BinEdges;
import org.headroom.uncertainty.statistics.StatisticsMethod;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/** A year's statistics as they could have been known on a day: the stored ones, or else measured from history. */
final class KnownStatistics implements AnnualModel.StatisticsSource {
    private final HistoryDays history;
    private final IntFunction<Optional<StatisticsVersion>> stored;
    private final Map<Integer, Optional<StatisticsVersion>> wholeYears = new HashMap<>();

    KnownStatistics(HistoryDays history, IntFunction<Optional<StatisticsVersion>> stored) {
        this.history = history;
        this.stored = stored;
    }

    @Override
    public Optional<StatisticsVersion> of(int year, LocalDate day) {
        LocalDate lastKnown = HistoryDays.lastKnownFor(day);
        Optional<StatisticsVersion> whole =
                wholeYears.computeIfAbsent(year, first -> stored.apply(year).or(() -> measured(year)));
        // New Year's Day is sized before New Year's Eve has happened. Published figures can only be taken as given.
        return whole.map(version -> lastKnown.isBefore(LocalDate.of(year, 12, 31))
                        && version.statistics().source() == AnnualStatistics.Source.COMPUTED
                ? version.with(version.statistics()
                        .measuredAgain(history.statewideBetween(LocalDate.of(year, 1, 1), lastKnown), 2))
                : version);
    }

    private Optional<StatisticsVersion> measured(int year) {
        List<HistoryHour> hours = history.statewideBetween(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
        return hours.isEmpty()
                ? Optional.empty()
                : Optional.of(StatisticsVersion.unstored(
                        new StatisticsMethod(year, StatisticsMethod.DEFAULT_MIN_FORECAST_SHARE, BinEdges.NYISO)
                                .compute(hours)));
    }
}
