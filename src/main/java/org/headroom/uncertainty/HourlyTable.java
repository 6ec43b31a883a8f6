package org.headroom.uncertainty;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.jspecify.annotations.Nullable;

/** Values by hour and component, in time order. */
public final class HourlyTable<T> {
    /** Eleven years of four components, which fit a 512 MB heap. */
    public static final int MAX_SIZE = 400_000;

    private static final int DAYS_IN_A_CHUNK = 92;

    private final NavigableMap<ComponentHour, T> values = new TreeMap<>();

    public void merge(ComponentHour key, T value, BinaryOperator<T> combine) {
        values.merge(key, value, combine);
        requireRoomFor(values.size());
    }

    public static void requireRoomFor(int size) {
        if (size > MAX_SIZE) {
            throw new InvalidValueException(
                    "",
                    "One request may hold " + MAX_SIZE
                            + " pairs of hour and component, and this is past that. Split it.");
        }
    }

    public void put(ComponentHour key, T value) {
        values.put(key, value);
    }

    public void remove(ComponentHour key) {
        values.remove(key);
    }

    public int size() {
        return values.size();
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public @Nullable T get(ComponentHour key) {
        return values.get(key);
    }

    public Collection<T> values() {
        return Collections.unmodifiableCollection(values.values());
    }

    public Collection<T> within(Period period) {
        return Collections.unmodifiableCollection(part(period).values());
    }

    /** The hours of the period that have a value. */
    public List<Instant> hoursWithin(Period period) {
        return part(period).keySet().stream()
                .map(ComponentHour::hour)
                .distinct()
                .toList();
    }

    /** From the first hour to the end of the last. */
    public Period span() {
        return new Period(values.firstKey().hour(), values.lastKey().hour().plus(MarketClock.HOUR));
    }

    /** Periods that together hold every value, each short enough to compare with what is stored in memory. */
    public List<Period> chunks() {
        return values.isEmpty()
                ? List.of()
                : span().split(DAYS_IN_A_CHUNK).stream()
                        .filter(period -> !part(period).isEmpty())
                        .toList();
    }

    private Map<ComponentHour, T> part(Period period) {
        Component first = Component.ALL.get(0);
        return values.subMap(new ComponentHour(period.start(), first), new ComponentHour(period.end(), first));
    }
}
