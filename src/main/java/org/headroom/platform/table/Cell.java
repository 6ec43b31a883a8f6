package org.headroom.platform.table;

/**
 * A cell's text, trimmed.
 *
 * @param typedNumber whether the format itself says it is a number, so that no notation applies
 */
record Cell(String text, boolean typedNumber) {
    static final Cell EMPTY = new Cell("", false);

    static Cell ofText(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isPadding(raw.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(raw.charAt(end - 1))) {
            end--;
        }
        return new Cell(raw.substring(start, end), false);
    }

    /** Controls and spaces of every width, and the byte-order marks left where files were joined. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    boolean isEmpty() {
        return text.isEmpty();
    }
}
