package org.headroom.platform.list;

import io.swagger.v3.oas.annotations.Parameter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;

/**
 * The period that a list covers.
 *
 * @param from The start: a market day, an instant with its offset, or epoch milliseconds.
 * @param to The end. A market day is included; an instant or epoch milliseconds is not, unless it equals from.
 */
public record PeriodQuery(
        @Parameter(required = true, example = "2026-07-15") @Nullable
        String from,

        @Parameter(required = true, example = "2026-07-15") @Nullable
        String to) {
    public static final int MAX_DAYS = 3660;

    public Period period() {
        Instant start = parse("from", from).start();
        Instant end = parse("to", to).end();
        if (isDay(to) ? !end.isAfter(start) : end.isBefore(start)) {
            throw new InvalidValueException("to", "to (%s) is before from (%s). Swap them.".formatted(to, from));
        }
        if (Duration.between(start, end).toDays() > MAX_DAYS) {
            throw new InvalidValueException(
                    "to", "The period is longer than %s days. Ask for it in parts.".formatted(MAX_DAYS));
        }
        return new Period(start, end.equals(start) ? end.plusMillis(1) : end);
    }

    /** A parameter that names a moment. A market day stands for its last. */
    public static @Nullable Instant moment(String name, @Nullable String text) {
        if (text == null) {
            return null;
        }
        Instant end = parse(name, text).end();
        return isDay(text) ? end.minusNanos(1) : end;
    }

    private static boolean isDay(@Nullable String text) {
        return text != null && text.matches("\\d{4}-\\d\\d-\\d\\d");
    }

    /** A day as its whole length, or an instant as a period of none. */
    static Period parse(String name, @Nullable String text) {
        String forms =
                "Give a date (2026-07-15), an instant with its offset (2026-07-15T17:00:00-04:00) or epoch milliseconds.";
        if (text == null) {
            throw new ProblemException(ProblemType.UNREADABLE, Fault.at("/" + name, name + " is required. " + forms));
        }
        try {
            Period period;
            if (isDay(text)) {
                period = Period.ofDay(LocalDate.parse(text));
            } else {
                // An offset's plus sign arrives as a space unless the client encodes it.
                Instant instant = text.matches("\\d{1,18}")
                        ? Instant.ofEpochMilli(Long.parseLong(text))
                        : OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
                period = new Period(instant, instant);
            }
            MarketClock.requireInRange(name, period.start());
            return period;
        } catch (DateTimeException e) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    Fault.at("/" + name, InvalidValueException.quote(text) + " is not a time. " + forms));
        }
    }
}
