package org.headroom.platform.list;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.headroom.grid.MarketClock;
import org.headroom.platform.table.Column;

/** Writes a listing as a workbook. Text goes in text cells, which no spreadsheet runs. So do instants, as a date cell has no offset. */
final class XlsxConverter extends ListingConverter {
    private static final int ROWS_AT_A_TIME = 1_000;

    XlsxConverter() {
        super(ListingFormats.XLSX);
    }

    @Override
    void write(List<Column> columns, List<? extends Record> rows, OutputStream out) throws IOException {
        // Not closed after a failure, so that a part cannot be taken for the whole.
        Workbook workbook = new Workbook(out, "Headroom", "1.0");
        Worksheet sheet = workbook.newWorksheet("Rows");
        sheet.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            sheet.value(0, column, columns.get(column).name());
        }
        for (int row = 1; row <= rows.size(); row++) {
            Record item = rows.get(row - 1);
            for (int column = 0; column < columns.size(); column++) {
                Object value = columns.get(column).value().apply(item);
                if (value instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (value instanceof Boolean flag) {
                    sheet.value(row, column, flag);
                } else if (value != null) {
                    sheet.inlineString(
                            row,
                            column,
                            value instanceof Instant instant ? MarketClock.format(instant) : value.toString());
                }
            }
            if (row % ROWS_AT_A_TIME == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }
}
