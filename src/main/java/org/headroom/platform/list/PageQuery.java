package org.headroom.platform.list;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;
import org.headroom.platform.limit.LargeWork;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list to give.
 *
 * @param limit The most rows on a page, from 1 to 200,000, which is also the default.
 * @param cursor The previous page's nextCursor.
 */
public record PageQuery(@Nullable Integer limit, @Nullable String cursor) {
    public static final int MAX_LIMIT = 200_000;

    public static final PageQuery FIRST = new PageQuery(null, null);

    /** For data that keeps no past states. */
    public static final long NO_SNAPSHOT = 0;

    /** Days read at a time: few round trips for a year, and little read past the end of a small page. */
    private static final int DAYS_AT_A_TIME = 31;

    public int size() {
        int size = requireNonNullElse(limit, MAX_LIMIT);
        Quantities.requireBetween("limit", size, 1, MAX_LIMIT, "Follow nextCursor for more rows.");
        return size;
    }

    /** Rows with a lower key were on earlier pages, and need not be read. */
    public long firstKey() {
        return cursor == null ? 0 : Cursor.decode(cursor).key();
    }

    /** The snapshot that the first page saw, or else the given one. */
    public long snapshotOr(LongSupplier current) {
        return cursor == null ? current.getAsLong() : Cursor.decode(cursor).snapshot();
    }

    /** Pages a list that is in time order, reading no more of the period than the page needs. */
    public <T extends Record> Page<T> overTime(
            Period period, long snapshot, Function<Period, List<T>> read, Function<T, Instant> time) {
        return overTime(period, DAYS_AT_A_TIME, snapshot, read, time);
    }

    /** For data so dense that fewer days must be read at a time. */
    public <T extends Record> Page<T> overTime(
            Period period, int daysAtATime, long snapshot, Function<Period, List<T>> read, Function<T, Instant> time) {
        Stream<T> rows = rest(period).split(daysAtATime).stream().flatMap(days -> read.apply(days).stream());
        return page(rows, snapshot, row -> time.apply(row).toEpochMilli());
    }

    /** The part of the period that earlier pages have not covered. */
    private Period rest(Period period) {
        if (cursor == null) {
            return period;
        }
        Instant next = Instant.ofEpochMilli(firstKey());
        if (next.isBefore(period.start()) || !next.isBefore(period.end())) {
            throw new InvalidValueException(
                    "cursor", "This cursor is from a list of another period. Repeat that request, or leave it out.");
        }
        return new Period(next, period.end());
    }

    /** Pages a short list that is worked out whole for each page. */
    public <T extends Record> Page<T> page(List<T> rows) {
        return page(rows.stream(), NO_SNAPSHOT, row -> 0);
    }

    /** Pages the rows of a stored version. The cursor keeps the first page's, in which rows never move. */
    public <T extends Record> Page<T> ofVersion(IntSupplier asked, IntFunction<Stream<T>> rows) {
        int version = (int) snapshotOr(asked::getAsInt);
        return page(rows.apply(version), version, row -> 0);
    }

    /** Pages rows that come in the order of a key. */
    public <T extends Record> Page<T> page(Stream<T> rows, long snapshot, ToLongFunction<T> key) {
        int size = size();
        Cursor start = cursor == null ? new Cursor(snapshot, 0, 0) : Cursor.decode(cursor);
        List<T> found = new ArrayList<>();
        rows.filter(row -> key.applyAsLong(row) >= start.key())
                .skip(start.skip())
                .limit(size + 1L)
                .forEachOrdered(row -> {
                    found.add(row);
                    if (found.size() == LargeWork.ROWS) {
                        LargeWork.begin();
                    }
                });
        if (found.size() <= size) {
            return new Page<>(found, null, List.of());
        }
        List<T> items = found.subList(0, size);
        long nextKey = key.applyAsLong(found.get(size));
        int given = (int)
                items.stream().filter(row -> key.applyAsLong(row) == nextKey).count();
        Cursor next = new Cursor(snapshot, nextKey, given + (nextKey == start.key() ? start.skip() : 0));
        return new Page<>(items, next.encode(), List.of());
    }
}
