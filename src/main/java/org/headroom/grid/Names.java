package org.headroom.grid;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches names as people write them: {@code N.Y.C.} is {@code nyc}, and {@code Net load} is {@code NET_LOAD}. */
public final class Names {
    /** A constant that also goes by a second name. */
    public interface Aliased {
        String alias();
    }

    private static final int MAX_LENGTH = 100;
    private static final Pattern SLUG = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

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

    /** Those of the distinct names that share their key with another, however their accents are encoded. */
    public static List<String> speltAlike(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(
                        name -> key(Normalizer.normalize(name, Normalizer.Form.NFKC)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .toList();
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

    public static boolean isKnown(Class<?> type, String text) {
        return CONSTANTS.get(type).containsKey(key(text));
    }

    public static String list(Collection<?> names) {
        return names.stream().map(Object::toString).collect(joining(", "));
    }

    /** Checks a name that a user chose. */
    public static void requireName(String field, String name) {
        boolean printable = name.codePoints()
                .noneMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
        if (name.isEmpty() || name.length() > MAX_LENGTH || !printable || !name.equals(name.strip())) {
            throw new InvalidValueException(
                    field, "A name needs 1 to " + MAX_LENGTH + " printable characters, with no space at either end.");
        }
    }

    /** Checks that no two entries of a list share a name. */
    public static <T> void requireDistinct(String field, List<T> entries, Function<T, String> name) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Integer first = positions.putIfAbsent(name.apply(entries.get(i)), i);
            if (first != null) {
                throw new InvalidValueException(
                        field + "/" + i + "/name",
                        "%s is also the name of entry %s. Use each name once."
                                .formatted(InvalidValueException.quote(name.apply(entries.get(i))), first));
            }
        }
    }

    /** Whether it will do as the name of a stored thing, which appears in paths. */
    public static boolean isSlug(String name) {
        return SLUG.matcher(name).matches();
    }

    public static void requireSlug(String field, String name) {
        if (!isSlug(name)) {
            throw new InvalidValueException(
                    field, "This name may have up to 64 letters, digits, dots, dashes and underscores.");
        }
    }
}
