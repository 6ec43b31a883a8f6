package org.headroom.platform.table;

/** A cell's text, trimmed, and what the format itself says that it is. */
record Cell(String text, Kind kind) {
    static final Cell EMPTY = new Cell("", Kind.TEXT);

    enum Kind {
        TEXT,
        NUMBER,
        /** A workbook's count of days, shown as a date or a time. */
        DATE,
        /** A workbook's formula with no result that can be trusted. */
        UNCALCULATED
    }

    /** Whether the text is a plain number whatever the file's notation. */
    boolean typedNumber() {
        return kind == Kind.NUMBER || kind == Kind.DATE;
    }

    static Cell ofText(String raw) {
        int start = 0;
        int end = raw.length();
        while (start < end && isPadding(raw.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(raw.charAt(end - 1))) {
            end--;
        }
        return new Cell(raw.substring(start, end), Kind.TEXT);
    }

    /** Controls and spaces of every width, and the byte-order marks left where files were joined. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    boolean isEmpty() {
        return text.isEmpty();
    }
}
