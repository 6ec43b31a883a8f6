package org.headroom.platform.list;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query parameter that picks rows. It may be repeated, and one that is left out picks all. */
public final class Filters {
    private Filters() {}

    public static <T> boolean allow(@Nullable List<T> wanted, @Nullable T value) {
        return wanted == null || (value != null && wanted.contains(value));
    }
}
