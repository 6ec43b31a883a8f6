package org.headroom.platform.table;

import static java.util.Objects.requireNonNullElse;
import static org.headroom.grid.InvalidValueException.quote;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.platform.table.Notation.DateOrder;
import org.jspecify.annotations.Nullable;

/** Turns one file's timestamps into instants. */
final class Times {
    private static final int SECONDS_A_DAY = 86_400;

    private static final Pattern END_OF_DAY = Pattern.compile("(?<=[T ])24(?=:00(?!:[1-5]|:0[1-9]))");

    private final Notation notation;
    private final boolean slashesAreMonthFirst;
    private final Dialect dialect;
    private final Supplier<Set<DateOrder>> ordersInFile;

    /** Rows of one hour tend to come together, and reading their timestamp once saves most of the time. */
    private final Map<Cell, Timestamp> recent = new HashMap<>();

    private final Map<Object, Instant> previousInSeries = new HashMap<>();
    private boolean assumedNewYork;

    Times(Upload upload, Dialect dialect, Supplier<Set<DateOrder>> ordersInFile) {
        this.notation = upload.notation();
        this.slashesAreMonthFirst = upload.slashesAreMonthFirst();
        this.dialect = dialect;
        this.ordersInFile = ordersInFile;
    }

    /** The series is whatever else identifies the row, such as its zone. */
    Instant instant(String field, Cell cell, Supplier<Object> series) {
        Timestamp stamp = timestamp(field, cell);
        if (stamp.offset() != null) {
            return stamp.local().toInstant(stamp.offset());
        }
        requireZone(field, cell);
        Object key = series.get();
        Instant instant = place(field, stamp.local(), previousInSeries.get(key));
        previousInSeries.put(key, instant);
        return instant;
    }

    /**
     * The start of the hour that ends at the time, which may be 24:00. Around a clock change, files differ on whether an hour is labelled by
     * the clock at its start or at its end, so the row before settles that.
     */
    Instant startOfHourEnding(String field, Cell cell, Supplier<Object> series) {
        Matcher midnight = END_OF_DAY.matcher(cell.text());
        Timestamp stamp =
                midnight.find() ? timestamp(field, Cell.ofText(midnight.replaceFirst("00"))) : timestamp(field, cell);
        LocalDateTime end = stamp.local().plusDays(midnight.reset().find() ? 1 : 0);
        if (stamp.offset() != null) {
            return end.toInstant(stamp.offset()).minus(MarketClock.HOUR);
        }
        requireZone(field, cell);
        ZoneRules rules =
                requireNonNullElse(notation.timeZone(), MarketClock.ZONE).getRules();
        LocalDateTime start = end.minusHours(1);
        List<Instant> starts = Stream.concat(
                        rules.getValidOffsets(start).stream().map(start::toInstant),
                        rules.getValidOffsets(end).stream()
                                .map(offset -> end.toInstant(offset).minus(MarketClock.HOUR)))
                .distinct()
                .toList();
        Object key = series.get();
        Instant previous = previousInSeries.get(key);
        Instant instant = starts.stream()
                .filter(candidate ->
                        starts.size() == 1 || candidate.minus(MarketClock.HOUR).equals(previous))
                .findFirst()
                .orElseGet(() -> place(field, start, previous));
        previousInSeries.put(key, instant);
        return instant;
    }

    private void requireZone(String field, Cell cell) {
        if (notation.timeZone() == null && dialect.json()) {
            throw new InvalidValueException(
                    field, quote(cell.text()) + " has no offset. Write it like 2026-07-15T17:00-04:00.");
        }
        assumedNewYork = notation.timeZone() == null;
    }

    /** For files that give the offset in a column of its own. */
    LocalDateTime newYorkTime(String field, Cell cell) {
        Timestamp stamp = timestamp(field, cell);
        return stamp.offset() == null
                ? stamp.local()
                : LocalDateTime.ofInstant(stamp.local().toInstant(stamp.offset()), MarketClock.ZONE);
    }

    Optional<Warning> warning() {
        return assumedNewYork
                ? Optional.of(
                        new Warning(
                                TableWarningCode.ASSUMED_NEW_YORK_TIME,
                                "Times without an offset were read as New York time. Add timeZone=America/New_York to the request to confirm this, or name the right zone."))
                : Optional.empty();
    }

    /** Autumn's repeated hour is placed only when the row before it is the hour before it. */
    private Instant place(String field, LocalDateTime local, @Nullable Instant previous) {
        ZoneId zone = requireNonNullElse(notation.timeZone(), MarketClock.ZONE);
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.size() == 1) {
            return local.toInstant(offsets.get(0));
        }
        return offsets.stream()
                .map(local::toInstant)
                .filter(instant -> instant.minus(MarketClock.HOUR).equals(previous))
                .findFirst()
                .orElseThrow(() -> new InvalidValueException(
                        field,
                        offsets.isEmpty()
                                ? "%s does not exist in %s, because clocks go forward. Write times with their offset, or add timeZone to the request."
                                        .formatted(local, zone)
                                : "%s is ambiguous: it comes twice in %s, because clocks go back. Write times with their offset, or keep the rows in time order."
                                        .formatted(local, zone)));
    }

    private Timestamp timestamp(String field, Cell cell) {
        if (recent.size() > 20_000) {
            recent.clear();
        }
        return recent.computeIfAbsent(cell, unread -> read(field, cell));
    }

    private Timestamp read(String field, Cell cell) {
        String text = cell.text();
        if (text.length() >= 12
                && text.length() <= 13
                && text.chars().allMatch(c -> c >= '0' && c <= '9')
                && !isCompactDate(text)) {
            return new Timestamp(
                    LocalDateTime.ofInstant(Instant.ofEpochMilli(Long.parseLong(text)), ZoneOffset.UTC),
                    ZoneOffset.UTC);
        }
        LocalDate dayZero = dialect.dayZero();
        if (cell.typedNumber() && dayZero != null && Math.abs(Double.parseDouble(text)) < 1e6) {
            // A workbook's time is a fraction of a day, which is exact only to about a millisecond.
            return new Timestamp(
                    dayZero.atStartOfDay().plusSeconds(Math.round(Double.parseDouble(text) * SECONDS_A_DAY)), null);
        }
        return Timestamp.parse(field, text, () -> order(text));
    }

    /** 202607151700 is not 1976 in epoch milliseconds. */
    private static boolean isCompactDate(String digits) {
        return digits.length() == 12 && digits.compareTo("3") < 0;
    }

    private Optional<DateOrder> order(String text) {
        if (notation.dateOrder() != null) {
            return Optional.of(notation.dateOrder());
        } else if (slashesAreMonthFirst && text.contains("/")) {
            return Optional.of(DateOrder.MDY);
        }
        Set<DateOrder> orders = ordersInFile.get();
        return orders.size() == 1 ? orders.stream().findFirst() : Optional.empty();
    }
}
