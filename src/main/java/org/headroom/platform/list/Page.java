package org.headroom.platform.list;

import java.util.List;
import java.util.function.Function;
import org.headroom.grid.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param items The rows.
 * @param nextCursor Present when more rows follow. Repeat the request with it as cursor.
 * @param warnings What the reader of these rows should know, such as rows that were withheld.
 */
public record Page<T extends Record>(
        List<T> items, @Nullable String nextCursor, List<Warning> warnings) implements Listing<T> {

    public <R extends Record> Page<R> map(Function<T, R> mapper) {
        return new Page<>(new LazyList<>(items.size(), i -> mapper.apply(items.get(i))), nextCursor, warnings);
    }

    public Page<T> withWarnings(List<Warning> more) {
        return new Page<>(items, nextCursor, Warning.join(warnings, more));
    }

    /** A list that is never cut into pages. */
    public static <T extends Record> Page<T> whole(List<T> items, List<Warning> warnings) {
        return new Page<>(items, null, warnings);
    }
}
