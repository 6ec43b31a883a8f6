package org.headroom.platform.table;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.grid.Heading;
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
                .flatMap(component ->
                        component.isAnnotationPresent(Numbered.class) ? numbered(component) : Stream.of(of(component)))
                .toList();
    }

    /** The type of a numbered list's entries. */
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
