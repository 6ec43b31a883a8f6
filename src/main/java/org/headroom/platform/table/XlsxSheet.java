package org.headroom.platform.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;

/** One worksheet of a workbook. */
record XlsxSheet(Upload upload, String name, Dialect dialect) implements Sheet {
    private static final int MAX_SHEETS = 50;
    private static final int MAX_SHARED_TEXT_MEGABYTES = 64;

    static List<Sheet> visibleSheetsOf(Upload upload) {
        Archive.checkWorkbook(upload, MAX_SHARED_TEXT_MEGABYTES);
        try (ReadableWorkbook workbook =
                readable(() -> new ReadableWorkbook(upload.path().toFile()))) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .<Sheet>map(sheet -> new XlsxSheet(upload, sheet.getName(), Dialect.xlsx(workbook.isDate1904())))
                    .toList();
            if (sheets.size() > MAX_SHEETS) {
                throw new ProblemException(
                        ProblemType.TOO_LARGE,
                        "The workbook has over " + MAX_SHEETS + " sheets. Send the table's sheet alone.");
            }
            return sheets;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<String> worksheet() {
        return Optional.of(name);
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        try (ReadableWorkbook workbook =
                        readable(() -> new ReadableWorkbook(upload.path().toFile()));
                Stream<Row> stream =
                        readable(() -> workbook.findSheet(name).orElseThrow().openStream())) {
            Iterator<Row> rows = stream.iterator();
            while (readable(rows::hasNext)) {
                Row row = rows.next();
                Line line = new Line(
                        row.getRowNum(), row.stream().map(XlsxSheet::cell).toList());
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        } else if (cell.getValue() == null) {
            // A formula that was never calculated must be refused, not read as a gap.
            return cell.getType() == CellType.FORMULA && cell.getRawValue() == null
                    ? Cell.ofText("=" + cell.getFormula())
                    : Cell.EMPTY;
        }
        return cell.getValue() instanceof BigDecimal
                ? new Cell(cell.getRawValue(), true)
                : Cell.ofText(cell.getValue().toString());
    }

    /** The reader reports malformed XML with unchecked exceptions of many kinds. */
    private static <T> T readable(Callable<T> read) {
        try {
            return read.call();
        } catch (Exception e) {
            throw new ProblemException(
                    ProblemType.UNREADABLE, "The workbook cannot be read. Save it again as .xlsx, or as CSV.");
        }
    }
}
