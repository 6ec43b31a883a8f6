package org.headroom.platform.json;

import java.util.Map;
import java.util.TreeMap;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.type.MapType;

/** Reads enums by {@link Names}, as values and as keys, so that JSON takes the same spellings as files and queries do. */
final class EnumNames extends ValueDeserializerModifier {
    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config,
            JavaType type,
            BeanDescription.Supplier description,
            ValueDeserializer<?> standard) {
        return new ValueDeserializer<Object>() {
            @Override
            public Object deserialize(JsonParser json, DeserializationContext context) {
                return Names.parse(type.getRawClass(), "value", json.getString());
            }
        };
    }

    @Override
    public ValueDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config,
            MapType type,
            BeanDescription.Supplier description,
            ValueDeserializer<?> standard) {
        return type.getKeyType().isEnumType() ? new EnumKeyedMap(type) : standard;
    }

    /** Jackson's own would let "N.Y.C." silently replace "J". */
    private static final class EnumKeyedMap extends ValueDeserializer<Map<Object, Object>> {
        private final MapType type;

        EnumKeyedMap(MapType type) {
            this.type = type;
        }

        @Override
        public Map<Object, Object> deserialize(JsonParser json, DeserializationContext context) {
            if (!json.isExpectedStartObjectToken()) {
                return context.reportInputMismatch(type, "Not an object");
            }
            Map<Object, Object> map = new TreeMap<>();
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                try {
                    Object key = Names.parse(type.getKeyType().getRawClass(), "name", name);
                    // Jackson also reads blank text as null, where it wants a number.
                    Object value = json.nextToken() == JsonToken.VALUE_NULL
                            ? null
                            : context.readValue(json, type.getContentType());
                    if (value == null) {
                        throw new InvalidValueException("", "This is null or blank. Give a value, or leave it out.");
                    } else if (map.put(key, value) != null) {
                        throw new InvalidValueException("", key + " is given twice, under two names. Keep one.");
                    }
                } catch (InvalidValueException | JacksonException e) {
                    throw DatabindException.wrapWithPath(context, e, new JacksonException.Reference(map, name));
                }
            }
            return map;
        }
    }
}
