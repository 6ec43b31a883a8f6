package org.headroom.platform.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;

/**
 * One worksheet of a workbook.
 *
 * @param calculated whether its formulas have results. Libraries that write formulas without calculating them store a
 *     blank or a zero, and ask for a full calculation on loading
 */
record XlsxSheet(Upload upload, String name, Dialect dialect, boolean calculated) implements Sheet {
    private static final int MAX_SHEETS = 50;
    private static final int MAX_SHARED_TEXT_MEGABYTES = 64;
    private static final Pattern NOT_CALCULATED = Pattern.compile("fullCalcOnLoad=.(1|true)");
    private static final Set<Integer> BUILT_IN_DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    /** A format with a code for years, months, days, hours or seconds, outside quotes, brackets and escapes. */
    private static final Pattern DATE_FORMAT =
            Pattern.compile("(?i)(?:\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|[^\"\\[\\\\_*ymdhs]){0,200}+[ymdhs]");

    static List<Sheet> visibleSheetsOf(Upload posted) {
        Archive.checkWorkbook(posted, MAX_SHARED_TEXT_MEGABYTES);
        Upload upload = readable(() -> SharedFormulas.without(posted));
        boolean calculated =
                !NOT_CALCULATED.matcher(Archive.text(upload, "xl/workbook.xml")).find();
        try (ReadableWorkbook workbook =
                readable(() -> new ReadableWorkbook(upload.path().toFile()))) {
            List<Sheet> sheets = workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .<Sheet>map(sheet ->
                            new XlsxSheet(upload, sheet.getName(), Dialect.xlsx(workbook.isDate1904()), calculated))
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
                        readable(() -> new ReadableWorkbook(upload.path().toFile(), new ReadingOptions(true, false)));
                Stream<Row> stream =
                        readable(() -> workbook.findSheet(name).orElseThrow().openStream())) {
            Iterator<Row> rows = stream.iterator();
            while (readable(rows::hasNext)) {
                Row row = rows.next();
                Line line =
                        new Line(row.getRowNum(), row.stream().map(this::cell).toList());
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        } else if (cell.getType() == CellType.FORMULA && (!calculated || cell.getRawValue() == null)) {
            return new Cell("=" + cell.getFormula(), Cell.Kind.UNCALCULATED);
        } else if (cell.getValue() instanceof BigDecimal) {
            return new Cell(cell.getRawValue(), isShownAsDate(cell) ? Cell.Kind.DATE : Cell.Kind.NUMBER);
        }
        return cell.getValue() == null
                ? Cell.EMPTY
                : Cell.ofText(cell.getValue().toString());
    }

    private static boolean isShownAsDate(org.dhatim.fastexcel.reader.Cell cell) {
        Integer id = readable(cell::getDataFormatId);
        String format = cell.getDataFormatString();
        return (id != null && BUILT_IN_DATE_FORMATS.contains(id))
                || (format != null && DATE_FORMAT.matcher(format).lookingAt());
    }

    /** The reader reports malformed XML with unchecked exceptions of many kinds. */
    private static <T> T readable(Callable<T> read) {
        try {
            return read.call();
        } catch (Exception e) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    "The workbook is damaged, or stores dates as ISO cells as Strict Open XML does. Save it again as ordinary .xlsx, or as CSV.");
        }
    }
}
