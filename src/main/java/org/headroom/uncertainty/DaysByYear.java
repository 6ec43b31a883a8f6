package org.headroom.uncertainty;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;

/** Hourly rows by market day, read a year at a time as they are needed. It is for one thread. */
public final class DaysByYear<T> {
    private final Function<Period, Stream<T>> read;
    private final Function<T, Instant> hour;
    private final NavigableMap<Integer, Map<LocalDate, List<T>>> years = new TreeMap<>();

    public DaysByYear(Function<Period, Stream<T>> read, Function<T, Instant> hour) {
        this.read = read;
        this.hour = hour;
    }

    public List<T> on(LocalDate day) {
        // Callers move forward and look back at most a year, so a long period never holds more than two.
        years.headMap(day.getYear() - 1).clear();
        return years.computeIfAbsent(
                        day.getYear(),
                        year -> read.apply(Period.ofYear(year))
                                .collect(Collectors.groupingBy(row -> MarketClock.dayOf(hour.apply(row)))))
                .getOrDefault(day, List.of());
    }
}
