package org.headroom.grid;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that did not stop the answer but that its reader should know.
 *
 * @param code A stable name for the kind of warning, for programs. The manual's page of warnings lists them all.
 * @param detail What happened and what to do about it, for people.
 */
public record Warning(String code, String detail) {
    private static final int NAMES_SHOWN = 5;

    /** The code is kept as text, so that a stored warning can be read whichever release wrote it. */
    public Warning(WarningCode code, String detail) {
        this(code.name(), detail);
    }

    public boolean hasCode(WarningCode other) {
        return code.equals(other.name());
    }

    public Warning withDetail(String other) {
        return new Warning(code, other);
    }

    /** A warning that counts the names and lists the first few. With no names there is none. */
    public static Optional<Warning> naming(WarningCode code, String what, Collection<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(new Warning(code, sample(what, names)));
    }

    /** A sentence that counts the names and lists the first few. */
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
