package org.headroom.transmission.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.headroom.grid.InvalidValueException;
import org.jspecify.annotations.Nullable;

/** The lines of a RAW file as records. Fields are separated by a comma or by blanks, may be in either kind of quotes, and end at a slash. */
final class RawLines {
    private final Iterator<String> lines;
    private int number;
    private String last = "";

    /** Whether the closing Q has been read, after which every section is empty. */
    private boolean ended;

    RawLines(String text) {
        this.lines = text.lines().iterator();
    }

    /** The text of the line that was read last. */
    String lastLine() {
        return last;
    }

    /** Reads no further. */
    void end() {
        ended = true;
    }

    /** A line of free text. */
    void skip() {
        advance();
    }

    /** A further line of a record, which may be blank. */
    CaseRecord next(String within) {
        if (!advance()) {
            throw cutShort(within);
        }
        CaseRecord cells = split();
        if (cells.cells().equals(List.of("Q"))) {
            throw cells.refusal(
                    "The closing Q comes in the middle of a record of " + within + ". Export the case again.");
        }
        return cells;
    }

    /** Gives each of a section's records to the reader. Only an optional section may be absent from a file with no closing Q. */
    void section(String name, boolean isOptional, Consumer<CaseRecord> reader) {
        for (boolean first = true; !ended; first = false) {
            CaseRecord record = nextFilled();
            if (record == null && !(isOptional && first)) {
                throw cutShort(name);
            } else if (record == null
                    || (record.cells().size() == 1 && last.strip().matches("[Qq]\\b.*"))) {
                ended = true;
            } else if (record.cells().get(0).equals("0") && last.stripLeading().startsWith("0")) {
                return;
            } else {
                record.read(reader);
            }
        }
    }

    private @Nullable CaseRecord nextFilled() {
        while (advance()) {
            CaseRecord record = split();
            if (!record.cells().isEmpty()) {
                return record;
            }
        }
        return null;
    }

    private InvalidValueException cutShort(String within) {
        return CaseRecord.refusal(
                number,
                "The file ends in its " + within
                        + ", so it is not a whole PSS/E RAW file. Export it again, or add a last line, Q, if nothing is missing.");
    }

    private boolean advance() {
        while (lines.hasNext()) {
            last = lines.next();
            number++;
            if (!last.stripLeading().startsWith("@!")) {
                return true;
            }
        }
        return false;
    }

    private CaseRecord split() {
        List<String> cells = new ArrayList<>();
        boolean afterCell = false;
        for (int i = 0; i < last.length() && last.charAt(i) != '/'; i++) {
            char first = last.charAt(i);
            if (first == ',') {
                if (!afterCell) {
                    cells.add("");
                }
                afterCell = false;
            } else if (first > ' ') {
                boolean quoted = first == '\'' || first == '"';
                int end = quoted ? closingQuote(i, !afterCell && !cells.isEmpty()) : endOfWord(i);
                cells.add(last.substring(quoted ? i + 1 : i, end).strip());
                i = quoted ? end : end - 1;
                afterCell = true;
            }
        }
        return new CaseRecord(number, cells);
    }

    /** After a comma, a field runs to the quote before the next comma, so that it may hold an apostrophe. */
    private int closingQuote(int opening, boolean afterComma) {
        char quote = last.charAt(opening);
        int end = last.indexOf(quote, opening + 1);
        if (end < 0) {
            throw CaseRecord.refusal(number, "A quote is opened and not closed. Close it.");
        }
        for (int i = end + 1; afterComma && i < last.length() && last.charAt(i) != ',' && last.charAt(i) != '/'; i++) {
            end = last.charAt(i) == quote ? i : end;
        }
        return end;
    }

    private int endOfWord(int start) {
        int end = start;
        while (end < last.length() && last.charAt(end) > ' ' && last.charAt(end) != ',' && last.charAt(end) != '/') {
            end++;
        }
        return end;
    }
}
