package org.headroom.platform.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.platform.json.Nullness;
import org.jspecify.annotations.Nullable;

/** Marks a record's fields as required unless they are {@code @Nullable}, as the service itself treats them. */
final class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> raw = Json31.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null && raw.isRecord()) {
            String ref = resolved.get$ref();
            Schema<?> schema =
                    ref == null ? resolved : context.getDefinedModels().get(ref.substring(ref.lastIndexOf('/') + 1));
            if (schema != null) {
                schema.setRequired(required(raw).toList());
                allowNullContainers(schema, raw);
            }
        }
        return resolved;
    }

    /**
     * A generated client starts any list or map that cannot be null as an empty one. It would then send no targets where its user meant
     * the default ones.
     */
    private static void allowNullContainers(Schema<?> schema, Class<?> record) {
        for (RecordComponent component : record.getRecordComponents()) {
            Schema<?> field = schema.getProperties().get(component.getName());
            if (!Nullness.isRequired(component)
                    && (Map.class.isAssignableFrom(component.getType())
                            || Collection.class.isAssignableFrom(component.getType()))) {
                requireNonNull(field).addType("null");
            }
        }
    }

    private static Stream<String> required(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .filter(Nullness::isRequired)
                .flatMap(component -> component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                        ? required(component.getType())
                        : Stream.of(component.getName()));
    }
}
