package org.headroom.grid;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** New York market time. A market day has 23, 24 or 25 hours, so hours are instants and never local times. */
public final class MarketClock {
    public static final ZoneId ZONE = ZoneId.of("America/New_York");
    public static final Duration HOUR = Duration.ofHours(1);

    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2099;

    /** The years that the service accepts. */
    public static final Period ALL_TIME = new Period(
            Period.ofYear(FIRST_YEAR).start(), Period.ofYear(LAST_YEAR).end());

    private MarketClock() {}

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZONE).toInstant();
    }

    public static LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    /** The start of the hour that holds the instant. New York's offsets are whole hours, so UTC's hours serve. */
    public static Instant hourOf(Instant instant) {
        return instant.truncatedTo(ChronoUnit.HOURS);
    }

    /** ISO 8601 with New York's offset at that instant. */
    public static String format(Instant instant) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(ZONE));
    }

    public static void requireYear(String field, int year) {
        Quantities.requireBetween(field, year, FIRST_YEAR, LAST_YEAR, "Give a four-digit year.");
    }

    public static void requireDay(String field, LocalDate day) {
        requireYear(field, day.getYear());
    }

    public static void requireInRange(String field, Instant instant) {
        if (instant.isBefore(ALL_TIME.start()) || !instant.isBefore(ALL_TIME.end())) {
            throw new InvalidValueException(
                    field,
                    "%s is %s, outside the years %s to %s. Check its year, or that a number is in epoch milliseconds."
                            .formatted(field, instant, FIRST_YEAR, LAST_YEAR));
        }
    }

    public static void requireHourBeginning(String field, Instant instant) {
        requireInRange(field, instant);
        if (!hourOf(instant).equals(instant)) {
            throw new InvalidValueException(
                    field,
                    "%s is %s, which is not on the hour. Give the start of the hour, with hourly averages."
                            .formatted(field, format(instant)));
        }
    }
}
