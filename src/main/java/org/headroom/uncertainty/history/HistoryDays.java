package org.headroom.uncertainty.history;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Period;
import org.headroom.uncertainty.DaysByYear;

/** History by market day, read as it is needed. It is for one thread. */
public final class HistoryDays {
    private final DaysByYear<RegionalHistory> days;

    /** The reader gives a period's entries in time order. */
    public HistoryDays(Function<Period, Collection<HistoryEntry>> read) {
        days = new DaysByYear<>(
                year -> read.apply(year).stream().map(RegionalHistory::new),
                row -> row.statewide().hourBeginning());
    }

    /** A day's requirements are set at 05:00 on the day before, when the last whole day is two days back. */
    public static LocalDate lastKnownFor(LocalDate day) {
        return day.minusDays(2);
    }

    /** By hour and component. */
    public List<RegionalHistory> on(LocalDate day) {
        return days.on(day);
    }

    /** Both days are included. */
    public List<HistoryHour> statewideBetween(LocalDate first, LocalDate last) {
        return first.datesUntil(last.plusDays(1))
                .flatMap(day -> on(day).stream())
                .map(RegionalHistory::statewide)
                .filter(row -> !row.hasNoValue())
                .toList();
    }
}
