package org.headroom.platform.list;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.headroom.grid.MarketClock;
import org.headroom.platform.table.Column;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Writes a listing as CSV. */
final class CsvConverter extends ListingConverter {

    /** Where a spreadsheet would begin a formula. Some skip spaces first, and some split a line at semicolons or tabs. */
    private static final Pattern FORMULA =
            Pattern.compile("^(?=[\\t\\r]|\\s*+[=+@-])|(?<=[;\\t\\r\\n])(?=[ \"]*+[=+@-])");

    CsvConverter() {
        super(ListingFormats.CSV);
    }

    @Override
    void write(List<Column> columns, List<? extends Record> rows, OutputStream out) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(columns.stream().map(Column::name).toList());
            String[] cells = new String[columns.size()];
            for (Record row : rows) {
                Arrays.setAll(cells, i -> cell(columns.get(i).value().apply(row)));
                csv.writeRecord(cells);
            }
        }
    }

    static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Double number) {
            return NumberOutput.toString(number, true);
        } else if (value instanceof Instant instant) {
            return MarketClock.format(instant);
        } else if (value instanceof String text) {
            return FORMULA.matcher(text).replaceAll("'");
        }
        return value.toString();
    }
}
