package org.headroom.platform.table;

import static org.headroom.grid.InvalidValueException.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.grid.EasternTime;
import org.headroom.grid.InvalidValueException;
import org.headroom.platform.table.Notation.DateOrder;
import org.jspecify.annotations.Nullable;

/** A date and time as written, with its offset if it had one. */
record Timestamp(LocalDateTime local, @Nullable ZoneOffset offset) {
    private static final Pattern SPELLING = Pattern.compile("""
            (?:[a-z]{3,9},\\ )?  # a weekday
            (?: (?<a>\\d{1,4}|[a-z]{3,9}) [-/.\\ ]{1,2} (?<b>\\d{1,2}|[a-z]{3,9}) [-/.,\\ ]{1,2} (?<c>\\d{1,4})
              | (?<compact>\\d{8}) )
            (?:T|,?\\ +)
            (?<hour>\\d{1,2}) (?: [:.]?(?<minute>\\d\\d) (?: [:.]?(?<second>\\d\\d) (?:[.,](?<fraction>\\d{1,9}))? )? )?
            \\ ?(?<half>[ap]m)?
            \\ ?(?<zone>Z|UTC|GMT|EDT|EST)? (?: (?<offset>[+-]\\d\\d(?::?\\d\\d)?) (?:\\[[\\w/]+])? )?
            """, Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

    /** As in 01DEC2019:05:00:00, which NYISO's bid files have. */
    private static final Pattern SAS_DATE = Pattern.compile("^(\\d\\d)([A-Za-z]{3})(\\d{4}|\\d\\d):");

    static boolean isSpelt(String text) {
        return match(text).matches();
    }

    /** The order that this text proves its file to use, if it proves any. */
    static Optional<DateOrder> orderShownBy(String text) {
        Matcher parts = match(text);
        if (!parts.matches() || !isNumericWithYearLast(parts)) {
            return Optional.empty();
        }
        boolean firstIsDay = number(parts, "a") > 12;
        boolean secondIsDay = number(parts, "b") > 12;
        // 19/07/20 could as well have its year first, so it proves nothing.
        if (firstIsDay == secondIsDay || (firstIsDay && parts.group("c").length() != 4)) {
            return Optional.empty();
        }
        return Optional.of(firstIsDay ? DateOrder.DMY : DateOrder.MDY);
    }

    /** Reads a timestamp, asking for the order of day and month only when the text leaves it open. */
    static Timestamp parse(String field, String text, Supplier<Optional<DateOrder>> order) {
        try {
            return read(field, text, order);
        } catch (DateTimeException | NumberFormatException e) {
            throw new InvalidValueException(
                    field,
                    "%s is not a date and time. Write it like 2026-07-15T17:00-04:00, with hours from 0 to 23.%s"
                            .formatted(
                                    quote(text),
                                    orderShownBy(text)
                                            .map(" If its order is %1$s, add dateOrder=%1$s."::formatted)
                                            .orElse("")));
        }
    }

    private static Timestamp read(String field, String text, Supplier<Optional<DateOrder>> order) {
        Matcher parts = match(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        LocalDate date = date(
                parts,
                () -> order.get()
                        .orElseThrow(
                                () -> new InvalidValueException(
                                        field,
                                        quote(text)
                                                + " is ambiguous: the day or the month may come first. Add dateOrder=MDY or dateOrder=DMY to the request, or write it like 2026-07-15.")));
        LocalDateTime local = date.atTime(time(parts));
        return new Timestamp(local, offset(field, local, parts));
    }

    private static Matcher match(String text) {
        String spaced = text.replace('\u00A0', ' ').replace('\u202F', ' ');
        return SPELLING.matcher(SAS_DATE.matcher(spaced).replaceFirst("$1-$2-$3 "));
    }

    private static boolean isNumericWithYearLast(Matcher parts) {
        return parts.group("compact") == null && parts.group("a").length() <= 2 && !isWord(parts.group("b"));
    }

    private static LocalDate date(Matcher parts, Supplier<DateOrder> order) {
        if (parts.group("compact") != null) {
            return LocalDate.parse(parts.group("compact"), DateTimeFormatter.BASIC_ISO_DATE);
        }
        String a = parts.group("a");
        String b = parts.group("b");
        String c = parts.group("c");
        if (a.length() == 4 && !isWord(a)) {
            return LocalDate.of(Integer.parseInt(a), month(b), Integer.parseInt(c));
        }
        boolean monthFirst = isWord(a) || (!isWord(b) && (a.equals(b) || order.get() == DateOrder.MDY));
        return LocalDate.of(year(c), month(monthFirst ? a : b), Integer.parseInt(monthFirst ? b : a));
    }

    private static int year(String text) {
        int year = Integer.parseInt(text);
        return text.length() == 2 ? year + (year < 90 ? 2000 : 1900) : year;
    }

    private static int month(String text) {
        if (!isWord(text)) {
            return Integer.parseInt(text);
        }
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(text))
                .getValue();
    }

    private static LocalTime time(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null) {
            ChronoField.CLOCK_HOUR_OF_AMPM.checkValidValue(hour);
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        String fraction = parts.group("fraction");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        return LocalTime.of(hour, number(parts, "minute"), number(parts, "second"), nanos);
    }

    private static @Nullable ZoneOffset offset(String field, LocalDateTime local, Matcher parts) {
        String zone = parts.group("zone");
        if (parts.group("offset") != null) {
            return ZoneOffset.of(parts.group("offset"));
        } else if (zone == null) {
            return null;
        }
        return zone.regionMatches(true, 0, "E", 0, 1)
                ? EasternTime.valueOf(zone.toUpperCase(Locale.ROOT)).offsetAt(field, local)
                : ZoneOffset.UTC;
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static boolean isWord(String text) {
        return Character.isLetter(text.charAt(0));
    }
}
