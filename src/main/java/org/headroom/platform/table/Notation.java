package org.headroom.platform.table;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * How a file writes what it could otherwise leave ambiguous. Most files need none of these.
 *
 * @param dateOrder Whether 07/01/2026 is month first or day first. By default the file's other dates decide.
 * @param decimalMark Whether 1.234 or 1,234 has decimals. By default the file's other numbers decide.
 * @param timeZone The zone of times that have no offset, such as UTC. By default a CSV or xlsx file is read in
 *     America/New_York with a warning, and JSON is refused.
 */
public record Notation(
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable ZoneId timeZone) {

    public enum DateOrder {
        MDY,
        DMY
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }
}
