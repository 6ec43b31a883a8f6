package org.headroom.platform.table;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Numbered;
import org.headroom.grid.UnusedColumns;
import org.jspecify.annotations.Nullable;

/** The columns that a record defines, and how to build one from their values. */
final class RowType<T extends Record> {
    /** In place of a column's index, for a heading that names none. */
    static final int UNKNOWN = -1;
    /** In place of a column's index, for a heading that the record lists as unused. */
    static final int UNUSED = -2;

    private static final Map<Class<?>, RowType<?>> KNOWN = new ConcurrentHashMap<>();

    /** A component of the record, and its first column. A numbered list has the type of its entries, and their number. */
    private record Field(
            String name, int firstColumn, @Nullable RowType<?> entryType, int entries) {}

    private final List<Column> columns;
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Integer> indexByHeading = new HashMap<>();
    private final Map<String, Integer> indexByPath = new HashMap<>();
    private final Constructor<T> constructor;

    @SuppressWarnings("unchecked") // Each is kept under its own class
    static <T extends Record> RowType<T> of(Class<T> type) {
        return (RowType<T>) KNOWN.computeIfAbsent(type, first -> new RowType<>(type));
    }

    private RowType(Class<T> type) {
        columns = Column.allOf(type);
        RecordComponent[] components = type.getRecordComponents();
        int next = 0;
        for (RecordComponent component : components) {
            Numbered numbered = component.getAnnotation(Numbered.class);
            RowType<?> entryType = numbered == null
                    ? null
                    : new RowType<>(Column.entryType(component).asSubclass(Record.class));
            int entries = numbered == null ? 0 : numbered.value();
            fields.add(new Field(component.getName(), next, entryType, entries));
            next += entryType == null ? 1 : entries * entryType.columns.size();
        }
        for (int i = 0; i < columns.size(); i++) {
            indexByPath.put(columns.get(i).path(), i);
            addHeading(columns.get(i).name(), i);
            for (String heading : columns.get(i).headings()) {
                addHeading(heading, i);
            }
        }
        UnusedColumns unused = type.getAnnotation(UnusedColumns.class);
        if (unused != null) {
            Stream.of(unused.value()).forEach(heading -> addHeading(heading, UNUSED));
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("Every record has a canonical constructor", e);
        }
    }

    /** A dollar sign counts only where it tells two columns apart, as in "Dispatch MW1" and "Dispatch $/MW1". */
    private void addHeading(String heading, int index) {
        if (heading.contains("$")) {
            indexByHeading.put(Names.key(heading) + "$", index);
            indexByHeading.putIfAbsent(Names.key(heading), index);
        } else {
            indexByHeading.put(Names.key(heading), index);
        }
    }

    List<Column> columns() {
        return columns;
    }

    /** The column that a heading names, whatever its case, spaces and punctuation. */
    int indexOf(String heading) {
        String key = Names.key(heading);
        int index = indexByHeading.getOrDefault(key, UNKNOWN);
        return heading.contains("$") ? indexByHeading.getOrDefault(key + "$", index) : index;
    }

    /** The column at exactly this path. */
    int indexOfPath(String path) {
        return indexByPath.getOrDefault(path, UNKNOWN);
    }

    /** The column that a refusal's field is about, be that a path, a part of a column's value or a heading. */
    int indexOfField(String field) {
        return indexByPath.getOrDefault(field, indexOf(field.split("/", 2)[0]));
    }

    /** How many entries the numbered list of this name may have, or zero if there is no such list. */
    int entriesOf(String name) {
        return fields.stream()
                .filter(field -> field.name.equals(name))
                .mapToInt(Field::entries)
                .sum();
    }

    /** As a sheet's header has them. */
    String names() {
        return fields.stream()
                .map(field -> field.entryType == null
                        ? field.name
                        : "%s1 and so on up to %s"
                                .formatted(field.entryType.names().replace(", ", "1, "), field.entries))
                .collect(joining(", "));
    }

    /** As JSON has them. */
    String fieldNames() {
        return fields.stream().map(Field::name).collect(joining(", "));
    }

    /** From a value for each column. */
    T create(@Nullable Object[] values) {
        @Nullable Object[] arguments = new Object[fields.size()];
        for (int i = 0; i < arguments.length; i++) {
            Field field = fields.get(i);
            arguments[i] =
                    field.entryType == null ? values[field.firstColumn] : entries(field, field.entryType, values);
        }
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InvalidValueException refusal) {
                throw refusal;
            }
            throw new IllegalStateException(e);
        }
    }

    /** Those entries that have any value, or null if none has. */
    private static @Nullable List<Record> entries(Field list, RowType<?> entryType, @Nullable Object[] values) {
        List<Record> entries = new ArrayList<>();
        int width = entryType.columns.size();
        for (int entry = 0; entry < list.entries; entry++) {
            int first = list.firstColumn + entry * width;
            try {
                entryType
                        .createIfAnyValue(Arrays.copyOfRange(values, first, first + width))
                        .ifPresent(entries::add);
            } catch (InvalidValueException refusal) {
                throw refusal.under(list.name + "/" + entry);
            }
        }
        return entries.isEmpty() ? null : entries;
    }

    private Optional<T> createIfAnyValue(@Nullable Object[] values) {
        boolean any = false;
        Column missing = null;
        for (int i = 0; i < values.length; i++) {
            any |= values[i] != null;
            if (values[i] == null && columns.get(i).required()) {
                missing = columns.get(i);
            }
        }
        if (any && missing != null) {
            throw new InvalidValueException(
                    missing.name(), "%s go together. Give all of them, or none.".formatted(names()));
        }
        return any ? Optional.of(create(values)) : Optional.empty();
    }

    /** Whether the text is a value of one of the columns that have a fixed set of them. */
    boolean hasChoice(String text) {
        return columns.stream().anyMatch(column -> column.type().isEnum() && Names.isKnown(column.type(), text));
    }
}
