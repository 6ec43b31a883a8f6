package org.headroom.grid;

import static java.util.Objects.requireNonNull;

/** A value that can be read but is wrong. The message names the field, the value and the remedy. */
public final class InvalidValueException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final String field;

    /** The field is a name or a path such as {@code items/2/mean}, relative to whatever refused it. */
    public InvalidValueException(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }

    public String detail() {
        return requireNonNull(getMessage());
    }

    /** Quotes a user's text for a message, cut short so that a huge value is not echoed whole. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The same refusal, seen from further out: {@code mean} under {@code items/2} is {@code items/2/mean}. */
    public InvalidValueException under(String path) {
        return new InvalidValueException(field.isEmpty() ? path : path + "/" + field, detail());
    }
}
