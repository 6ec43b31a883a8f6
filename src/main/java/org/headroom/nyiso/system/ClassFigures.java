package org.headroom.nyiso.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;

/** One figure for each class of generator, written like {@code 0.1,CC:0.05,ST400:0.15}: for any type, for one, and for one from so many MW up. */
final class ClassFigures {
    private static final Pattern ENTRY =
            Pattern.compile("(?:([A-Za-z]{1,20})(\\d{1,6})?\\s*:\\s*)?(\\d{0,9}\\.?\\d{1,20})");
    private static final String ANY_TYPE = "";

    private final String field;
    private final Map<String, NavigableMap<Double, Double>> byTypeAndSize = new HashMap<>();

    /** The check refuses a figure that is out of range. */
    ClassFigures(String field, String text, DoubleConsumer check) {
        this.field = field;
        for (String entry : text.isBlank() ? new String[0] : text.split(",", -1)) {
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches()) {
                throw new InvalidValueException(
                        field,
                        InvalidValueException.quote(entry)
                                + " is not a class and its figure. Write each like CC:0.05 or ST400:0.15, with commas between.");
            }
            double figure = Double.parseDouble(requireNonNull(parts.group(3)));
            check.accept(figure);
            Double earlier = byTypeAndSize
                    .computeIfAbsent(
                            requireNonNullElse(parts.group(1), ANY_TYPE).toUpperCase(Locale.ROOT),
                            first -> new TreeMap<>())
                    .put(Double.valueOf(requireNonNullElse(parts.group(2), "0")), figure);
            if (earlier != null) {
                throw new InvalidValueException(
                        field,
                        InvalidValueException.quote(entry) + " is for a class that was already given. Keep one.");
            }
        }
    }

    Optional<Double> find(String type, double mw) {
        return Stream.of(type, ANY_TYPE)
                .flatMap(key -> Stream.ofNullable(byTypeAndSize.get(key)))
                .flatMap(bySize -> Stream.ofNullable(bySize.floorEntry(mw)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    double require(String type, double mw, String example) {
        return find(type, mw)
                .orElseThrow(() -> new InvalidValueException(
                        "unitType",
                        "The request gives no %s for %s of %s MW. Add one, like %s=%s."
                                .formatted(
                                        field,
                                        InvalidValueException.quote(type),
                                        Quantities.plain(mw),
                                        field,
                                        example)));
    }

    /** As parameter and type, those that it names and that are not among these. */
    Stream<String> typesNotIn(Set<String> types) {
        return byTypeAndSize.keySet().stream()
                .filter(type -> !type.equals(ANY_TYPE) && !types.contains(type))
                .sorted()
                .map(type -> field + " " + type);
    }
}
