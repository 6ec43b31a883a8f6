package org.headroom.uncertainty.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;

/** History by market day, read a year at a time as it is needed, without the values that cannot be right. It is for one thread. */
public final class HistoryDays {
    private final Function<Period, List<HistoryHour>> read;
    private final NavigableMap<Integer, Map<LocalDate, List<HistoryHour>>> years = new TreeMap<>();

    /** The reader gives a period's rows in time order. */
    public HistoryDays(Function<Period, List<HistoryHour>> read) {
        this.read = read;
    }

    /** A day's requirements are set at 05:00 on the day before, when the last whole day is two days back. */
    public static LocalDate lastKnownFor(LocalDate day) {
        return day.minusDays(2);
    }

    public List<HistoryHour> on(LocalDate day) {
        // Callers move forward and look back at most a year, so a long period never holds more than two.
        years.headMap(day.getYear() - 1).clear();
        return years.computeIfAbsent(
                        day.getYear(),
                        year -> read.apply(Period.ofYear(year)).stream()
                                .map(HistoryHour::usable)
                                .collect(Collectors.groupingBy(hour -> MarketClock.dayOf(hour.hourBeginning()))))
                .getOrDefault(day, List.of());
    }

    /** Both days are included. */
    public List<HistoryHour> between(LocalDate first, LocalDate last) {
        return first.datesUntil(last.plusDays(1))
                .flatMap(day -> on(day).stream())
                .toList();
    }
}
