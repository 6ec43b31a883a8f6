package org.headroom.platform.table;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Fields;
import org.headroom.grid.Heading;
import org.headroom.grid.Names;
import org.headroom.grid.NotAColumn;
import org.headroom.grid.Numbered;
import org.headroom.platform.json.Nullness;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * One column of a table.
 *
 * @param path where its value is in the row's record and in JSON: its name, or like {@code energyOffer/0/price} for {@code price1}
 * @param headings what else a file may call it
 * @param value reads it from a row
 */
public record Column(
        String name,
        String path,
        List<String> headings,
        Class<?> type,
        boolean required,
        Function<Record, @Nullable Object> value) {

    /** The columns that a record defines, in its order. */
    public static List<Column> allOf(Class<?> row) {
        return Stream.of(row.getRecordComponents())
                .flatMap(component -> allOf(component, List.of()).stream())
                .toList();
    }

    /** One column, or one for each field of each entry of a numbered list, or one for each key of a map. */
    static List<Column> allOf(RecordComponent component, List<String> textKeys) {
        if (component.isAnnotationPresent(NotAColumn.class)) {
            return List.of();
        }
        if (component.isAnnotationPresent(Numbered.class)) {
            return numbered(component).toList();
        } else if (component.getType() == Map.class) {
            Column map = of(component);
            return keysOf(component, textKeys).stream().map(map::atKey).toList();
        }
        return List.of(of(component));
    }

    /** A map's keys are an enum's constants, or else the text given. */
    static List<?> keysOf(RecordComponent map, List<String> textKeys) {
        return entryType(map).isEnum() ? List.of(entryType(map).getEnumConstants()) : textKeys;
    }

    /** What its publisher calls it, or else its name. */
    String heading() {
        return headings.isEmpty() ? name : headings.get(0);
    }

    /** Each spelling, as {@link Names#key} gives it. */
    Stream<String> keys() {
        return Stream.concat(Stream.of(name), headings.stream()).map(Names::key);
    }

    private Column atKey(Object key) {
        return new Column(
                key.toString(),
                name + Fields.step(key.toString()),
                key instanceof Names.Aliased aliased ? List.of(aliased.alias()) : List.of(),
                Double.class,
                false,
                row -> value.apply(row) instanceof Map<?, ?> map ? map.get(key) : null);
    }

    /** The type of a numbered list's entries, or of a map's keys. */
    static Class<?> entryType(RecordComponent list) {
        return (Class<?>) ((ParameterizedType) list.getGenericType()).getActualTypeArguments()[0];
    }

    private static Column of(RecordComponent component) {
        Heading heading = component.getAnnotation(Heading.class);
        Method accessor = component.getAccessor();
        ReflectionUtils.makeAccessible(accessor);
        return new Column(
                component.getName(),
                component.getName(),
                heading == null ? List.of() : List.of(heading.value()),
                ClassUtils.resolvePrimitiveIfNecessary(component.getType()),
                Nullness.isRequired(component),
                row -> ReflectionUtils.invokeMethod(accessor, row));
    }

    private static Stream<Column> numbered(RecordComponent list) {
        Column whole = of(list);
        List<Column> fields = allOf(entryType(list));
        return IntStream.range(0, list.getAnnotation(Numbered.class).value())
                .boxed()
                .flatMap(entry -> fields.stream().map(field -> field.inEntryOf(whole, entry)));
    }

    private Column inEntryOf(Column list, int entry) {
        return new Column(
                name + (entry + 1),
                list.name + "/" + entry + "/" + name,
                headings.stream().map(heading -> heading + (entry + 1)).toList(),
                type,
                false,
                row -> list.value.apply(row) instanceof List<?> entries && entry < entries.size()
                        ? value.apply((Record) entries.get(entry))
                        : null);
    }
}
