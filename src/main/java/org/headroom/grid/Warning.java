package org.headroom.grid;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that did not stop the answer but that its reader should know.
 *
 * @param code Stable name of the kind of warning, for programs.
 * @param detail What happened and what to do about it, for people.
 */
public record Warning(String code, String detail) {
    private static final int NAMES_SHOWN = 5;

    /** How many things are so, and the first few of them. With no names there is no warning. */
    public static Optional<Warning> naming(String code, String what, Collection<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(new Warning(code, sample(what, names)));
    }

    /** The sentence of such a warning. */
    public static String sample(String what, Collection<String> names) {
        return "%s %s, among them %s."
                .formatted(
                        names.size(),
                        what,
                        Names.list(names.stream().limit(NAMES_SHOWN).toList()));
    }

    public static List<Warning> join(List<Warning> first, List<Warning> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
