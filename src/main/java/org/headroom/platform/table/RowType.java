package org.headroom.platform.table;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.platform.json.Nullness;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The columns that a record defines, and how to build one from their values. */
final class RowType<T extends Record> {
    record Column(String name, Class<?> type, boolean required) {}

    private final List<Column> columns;
    private final Map<String, Integer> indexByKey = new HashMap<>();
    private final Constructor<T> constructor;

    RowType(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        columns = Stream.of(components)
                .map(component -> new Column(
                        component.getName(),
                        ClassUtils.resolvePrimitiveIfNecessary(component.getType()),
                        Nullness.isRequired(component)))
                .toList();
        for (int i = 0; i < columns.size(); i++) {
            indexByKey.put(Names.key(columns.get(i).name()), i);
            Heading heading = components[i].getAnnotation(Heading.class);
            if (heading != null) {
                indexByKey.put(Names.key(heading.value()), i);
            }
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("Every record has a canonical constructor", e);
        }
    }

    List<Column> columns() {
        return columns;
    }

    /** The column that a heading names, whatever its case, spaces and punctuation, or -1. */
    int indexOf(String heading) {
        return indexByKey.getOrDefault(Names.key(heading), -1);
    }

    String names() {
        return columns.stream().map(Column::name).collect(joining(", "));
    }

    T create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InvalidValueException refusal) {
                throw refusal;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Whether the text is a value of one of the columns that have a fixed set of them. */
    boolean hasChoice(String text) {
        return columns.stream().anyMatch(column -> column.type().isEnum() && Names.isKnown(column.type(), text));
    }
}
