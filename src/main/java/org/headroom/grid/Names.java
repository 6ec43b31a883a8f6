package org.headroom.grid;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Matches names as people write them: {@code N.Y.C.} is {@code nyc}, and {@code Net load} is {@code NET_LOAD}. */
public final class Names {
    /** A constant that also goes by a second name. */
    public interface Aliased {
        String alias();
    }

    private static final ClassValue<Map<String, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            Map<String, Object> constants = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                String name = ((Enum<?>) constant).name();
                constants.put(name, constant);
                constants.put(key(name), constant);
                if (constant instanceof Aliased aliased) {
                    constants.put(key(aliased.alias()), constant);
                }
            }
            return constants;
        }
    };

    private Names() {}

    /** The name's letters and digits, in lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The constant of an enum type that the text names. */
    public static <E> E parse(Class<E> type, String field, String text) {
        Map<String, Object> constants = CONSTANTS.get(type);
        Object constant = constants.containsKey(text) ? constants.get(text) : constants.get(key(text));
        if (constant == null) {
            String choices = Stream.of(type.getEnumConstants())
                    .map(choice ->
                            choice instanceof Aliased aliased ? choice + " (" + aliased.alias() + ")" : "" + choice)
                    .collect(joining(", "));
            throw new InvalidValueException(
                    field,
                    "%s is not a known %s. Use one of %s."
                            .formatted(InvalidValueException.quote(text), field, choices));
        }
        return type.cast(constant);
    }

    public static String list(Collection<?> names) {
        return names.stream().map(Object::toString).collect(joining(", "));
    }
}
