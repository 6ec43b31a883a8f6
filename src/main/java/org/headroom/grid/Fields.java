package org.headroom.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works through a list that is a field of a request, and places any refusal at its entry. */
public final class Fields {
    private Fields() {}

    public static <T, R> List<R> map(String field, List<T> entries, Function<T, R> mapper) {
        List<R> mapped = new ArrayList<>(entries.size());
        check(field, entries, entry -> mapped.add(mapper.apply(entry)));
        return mapped;
    }

    public static <T> void check(String field, List<T> entries, Consumer<T> check) {
        for (int i = 0; i < entries.size(); i++) {
            try {
                check.accept(entries.get(i));
            } catch (InvalidValueException refusal) {
                throw refusal.under(field + "/" + i);
            }
        }
    }

    /** Places any refusal under a field that is one object. */
    public static <R> R under(String field, Supplier<R> work) {
        try {
            return work.get();
        } catch (InvalidValueException refusal) {
            throw refusal.under(field);
        }
    }

    /** The later value of an optional field, or the earlier if the later is absent. */
    public static <T> @Nullable T latest(@Nullable T earlier, @Nullable T later) {
        return later == null ? earlier : later;
    }

    /** Whether two values of an optional field are both given, and differ. */
    public static boolean conflict(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    /** A name as one step of a JSON Pointer, with its slash. */
    public static String step(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }
}
