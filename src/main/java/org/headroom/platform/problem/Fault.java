package org.headroom.platform.problem;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a request, and where.
 *
 * @param pointer JSON Pointer into the body, or a slash and a parameter's name. Empty for the request as a whole.
 * @param file The file inside a zip.
 * @param row The row of a CSV or xlsx file, counting from 1 as a spreadsheet does.
 * @param column The column, as the file's header spells it.
 * @param detail What is wrong, and the remedy.
 */
public record Fault(
        @Nullable String pointer,
        @Nullable String file,
        @Nullable Long row,
        @Nullable String column,
        String detail) {

    /** A fault of the request as a whole. */
    public static Fault of(String detail) {
        return at("", detail);
    }

    public static Fault at(String pointer, String detail) {
        return new Fault(pointer, null, null, null, detail);
    }

    public static Fault inCell(long row, @Nullable String column, String detail) {
        return new Fault(null, null, row, column, detail);
    }

    Fault inFile(String name) {
        return new Fault(pointer, requireNonNullElse(file, name), row, column, detail);
    }

    /** The place and the detail as one sentence. */
    public String describe() {
        String place = Stream.of(
                        file, pointer, row == null ? null : "row " + row, column == null ? null : "column " + column)
                .filter(part -> part != null && !part.isEmpty())
                .collect(joining(", "));
        return place.isEmpty() ? detail : place + ": " + detail;
    }
}
