package org.headroom.platform.table;

import java.io.IOException;
import java.io.Reader;

/** Text whose rows are each one line. A line with a quote that is not closed is replaced by a single cell, so that the quote cannot swallow later rows. */
final class ClosedQuotes extends Reader {
    private static final int LONGEST_LINE = 1 << 17;

    private final Reader text;
    private final char[] chunk = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private final StringBuilder ready = new StringBuilder();
    private boolean inQuotes;

    ClosedQuotes(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        for (int count = 0; ready.isEmpty() && count >= 0; ) {
            count = text.read(chunk);
            for (int i = 0; i < count; i++) {
                add(chunk[i]);
            }
            if (count < 0 || line.length() > LONGEST_LINE) {
                endLine();
            }
        }
        int count = Math.min(length, ready.length());
        ready.getChars(0, count, into, offset);
        ready.delete(0, count);
        return count == 0 ? -1 : count;
    }

    private void add(char c) {
        if (c == '\n' || c == '\r') {
            endLine();
            ready.append(c);
        } else {
            inQuotes ^= c == '"';
            line.append(c);
        }
    }

    private void endLine() {
        ready.append(inQuotes ? "unclosed quote" : line);
        line.setLength(0);
        inQuotes = false;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
