package org.headroom.platform.table;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.grid.AllowsTotalRow;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.NotAColumn;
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

    /** Wherever a record has the first, a file may give the second in its place. */
    static final String HOUR_BEGINNING = "hourBeginning";

    static final String HOUR_ENDING = "hourEnding";

    /** A component of the record, and how to make its value from those of all the columns. A numbered list has a number of entries. */
    private record Field(
            String name, String columnNames, int entries, Function<@Nullable Object[], @Nullable Object> value) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Integer> indexByHeading = new HashMap<>();
    private final Map<String, Integer> indexByPath = new HashMap<>();
    private final Constructor<T> constructor;

    @SuppressWarnings("unchecked") // Each is kept under its own class
    static <T extends Record> RowType<T> of(Class<T> type) {
        return (RowType<T>) KNOWN.computeIfAbsent(type, first -> new RowType<>(type, List.of()));
    }

    /** For a record with a map whose keys are these headings. */
    static <T extends Record> RowType<T> of(Class<T> type, List<String> textKeys) {
        return textKeys.isEmpty() ? of(type) : new RowType<>(type, textKeys);
    }

    private RowType(Class<T> type, List<String> textKeys) {
        RecordComponent[] components = type.getRecordComponents();
        for (RecordComponent component : components) {
            fields.add(field(component, columns.size(), textKeys));
            columns.addAll(Column.allOf(component, textKeys));
        }
        if (columns.stream()
                .anyMatch(column -> column.name().equals(HOUR_BEGINNING)
                        && column.headings().isEmpty())) {
            columns.add(new Column(HOUR_ENDING, HOUR_ENDING, List.of(), Instant.class, false, row -> null));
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

    private static Field field(RecordComponent component, int first, List<String> textKeys) {
        String name = component.getName();
        Numbered numbered = component.getAnnotation(Numbered.class);
        if (component.isAnnotationPresent(NotAColumn.class)) {
            return new Field("", "", 0, values -> null);
        } else if (numbered != null) {
            RowType<?> entry = new RowType<>(Column.entryType(component).asSubclass(Record.class), List.of());
            String names = "%s1 and so on up to %s".formatted(entry.names().replace(", ", "1, "), numbered.value());
            return new Field(
                    name, names, numbered.value(), values -> entry.createList(name, values, first, numbered.value()));
        } else if (component.getType() == Map.class) {
            List<?> keys = Column.keysOf(component, textKeys);
            return new Field(name, Names.list(keys), 0, values -> createMap(keys, values, first));
        }
        return new Field(name, name, 0, values -> values[first]);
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

    /** Whether the column is one of a map of MW. */
    boolean isInMapOfMw(String column) {
        return columns.stream()
                .anyMatch(it -> it.name().equals(column)
                        && it.path()
                                .toLowerCase(Locale.ROOT)
                                .endsWith(("mw" + Fields.step(column)).toLowerCase(Locale.ROOT)));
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
                .map(Field::columnNames)
                .filter(names -> !names.isEmpty())
                .collect(joining(", "));
    }

    /** As JSON has them. */
    String fieldNames() {
        return fields.stream().map(Field::name).filter(name -> !name.isEmpty()).collect(joining(", "));
    }

    /** From a value for each column. */
    T create(@Nullable Object[] values) {
        @Nullable Object[] arguments = new Object[fields.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = fields.get(i).value.apply(values);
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

    /** Those keys that have a value. */
    private static Map<Object, Object> createMap(List<?> keys, @Nullable Object[] values, int first) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            if (values[first + i] != null) {
                map.put(keys.get(i), values[first + i]);
            }
        }
        return map;
    }

    /** Those entries that have any value, or null if none has. */
    private @Nullable List<T> createList(String name, @Nullable Object[] values, int first, int most) {
        List<T> entries = new ArrayList<>();
        for (int entry = 0; entry < most; entry++) {
            int from = first + entry * columns.size();
            try {
                createIfAnyValue(Arrays.copyOfRange(values, from, from + columns.size()))
                        .ifPresent(entries::add);
            } catch (InvalidValueException refusal) {
                throw refusal.under(name + "/" + entry);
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

    boolean allowsTotalRow() {
        return constructor.getDeclaringClass().isAnnotationPresent(AllowsTotalRow.class);
    }
}
