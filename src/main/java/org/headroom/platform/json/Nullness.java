package org.headroom.platform.json;

import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Reads JSpecify's marks, so that a record alone says which of its fields a client must send. */
public final class Nullness {
    private Nullness() {}

    public static boolean isRequired(RecordComponent component) {
        return !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }
}
