package org.headroom.grid;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of time, from its start up to but not including its end. */
public record Period(Instant start, Instant end) {
    public Period {
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("A period cannot end at " + end + ", before its start at " + start);
        }
    }

    public static Period ofDay(LocalDate day) {
        return new Period(MarketClock.startOf(day), MarketClock.startOf(day.plusDays(1)));
    }

    /** Both days are included. */
    public static Period ofDays(LocalDate first, LocalDate last) {
        return new Period(ofDay(first).start, ofDay(last).end);
    }

    /** The stretches that hours, given in order, make up. */
    public static List<Period> runsOf(Collection<Instant> hours) {
        List<Period> runs = new ArrayList<>();
        for (Instant hour : hours) {
            boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).end.equals(hour);
            runs.add(new Period(continues ? runs.remove(runs.size() - 1).start : hour, hour.plus(MarketClock.HOUR)));
        }
        return runs;
    }

    public static Period ofYear(int year) {
        return new Period(
                MarketClock.startOf(LocalDate.of(year, 1, 1)), MarketClock.startOf(LocalDate.of(year + 1, 1, 1)));
    }

    /** To the nearest millisecond. */
    public static Period ofMinutes(Instant start, double minutes) {
        return new Period(start, start.plusMillis(Math.round(minutes * 60_000)));
    }

    public Duration length() {
        return Duration.between(start, end);
    }

    public boolean contains(Instant instant) {
        return !instant.isBefore(start) && instant.isBefore(end);
    }

    /** The beginning of the last hour that it touches. */
    public Instant lastHour() {
        return MarketClock.hourOf(end.minusNanos(1));
    }

    /** The part that lies in the other, which has no length if they do not overlap. */
    public Period within(Period other) {
        Instant from = start.isAfter(other.start) ? start : other.start;
        Instant to = end.isBefore(other.end) ? end : other.end;
        return new Period(from, to.isBefore(from) ? from : to);
    }

    public boolean overlaps(Period other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    /** Widened to every hour that it touches. */
    public Period wholeHours() {
        return new Period(
                MarketClock.hourOf(start), MarketClock.hourOf(end.minusNanos(1)).plus(MarketClock.HOUR));
    }

    /** Widened to every market day that it touches. */
    public Period wholeDays() {
        return new Period(ofDay(MarketClock.dayOf(start)).start, ofDay(MarketClock.dayOf(end.minusNanos(1))).end);
    }

    /** Cut at market midnights into pieces of at most so many days. */
    public List<Period> split(int days) {
        List<Period> pieces = new ArrayList<>();
        for (Instant from = start; from.isBefore(end); ) {
            Instant cut = MarketClock.startOf(MarketClock.dayOf(from).plusDays(days));
            pieces.add(new Period(from, cut.isBefore(end) ? cut : end));
            from = cut;
        }
        return pieces;
    }

    /** The beginning of every hour that it touches. */
    public List<Instant> hours() {
        return Stream.iterate(
                        MarketClock.hourOf(start), hour -> hour.isBefore(end), hour -> hour.plus(MarketClock.HOUR))
                .toList();
    }
}
