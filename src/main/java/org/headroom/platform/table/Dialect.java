package org.headroom.platform.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a file's format says about its values.
 *
 * @param json numbers must be numbers and instants must have offsets, as the contract says
 * @param pointIsDecimal with nothing to say otherwise, 1.234 is a little over one
 * @param asciiOnly the encoding is a guess, so other letters may be wrong
 * @param dayZero the day from which a workbook counts its dates
 */
record Dialect(
        boolean json,
        boolean pointIsDecimal,
        boolean asciiOnly,
        @Nullable LocalDate dayZero) {
    static Dialect json(TextFile text) {
        return new Dialect(true, true, text.guessed(), null);
    }

    /** Where the comma is the decimal mark, spreadsheets separate with something else. */
    static Dialect csv(TextFile text, char separator) {
        return new Dialect(false, separator == ',', text.guessed(), null);
    }

    static Dialect xlsx(boolean date1904) {
        return new Dialect(false, false, false, date1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30));
    }
}
