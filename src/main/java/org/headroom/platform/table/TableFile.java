package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.headroom.grid.Names;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** An upload whose format and first lines have been read, so that it can be tried cheaply as one table after another. */
public final class TableFile {
    /** Title rows above a table are few. */
    private static final int LINES_SEARCHED = 50;

    private final FileKind kind;
    private final Map<Sheet, List<Sheet.Line>> firstLines = new LinkedHashMap<>();

    public TableFile(Upload upload) {
        this(upload, false);
    }

    /** Where no cell can have several lines, a quote that is not closed is a fault of its row and not of the file. */
    public TableFile(Upload upload, boolean rowsAreLines) {
        kind = FileKind.of(upload);
        List<Sheet> sheets = switch (kind) {
            case JSON -> List.of();
            case TEXT -> CsvSheet.readingsOf(upload, rowsAreLines);
            case XLSX -> XlsxSheet.visibleSheetsOf(upload);
            case ZIP ->
                throw new ProblemException(
                        ProblemType.UNREADABLE,
                        "The file is a zip, or a spreadsheet that is not xlsx. Send JSON, CSV or xlsx.");
        };
        sheets.forEach(sheet -> firstLines.put(sheet, firstLinesOf(sheet)));
    }

    private static List<Sheet.Line> firstLinesOf(Sheet sheet) {
        List<Sheet.Line> lines = new ArrayList<>();
        try {
            sheet.scan(line -> lines.add(line) && lines.size() < LINES_SEARCHED);
        } catch (ProblemException e) {
            // Text may well be unreadable under the wrong separator. Under the right one, reading the rows fails too.
            if (sheet.worksheet().isPresent()) {
                throw e;
            }
        }
        return lines;
    }

    /** Whether it has a header with the record's required columns or, if asked, with every one. */
    public boolean hasColumnsOf(Class<? extends Record> row, boolean optionalOnesToo) {
        return hasHeader(RowType.of(row), optionalOnesToo, (header, column) -> false);
    }

    /** Like {@link #hasColumnsOf}, where a misspelt heading counts too. Reading the file as that record then suggests the right one. */
    public boolean nearlyHasColumnsOf(Class<? extends Record> row, boolean optionalOnesToo) {
        return hasHeader(
                RowType.of(row),
                optionalOnesToo,
                (header, column) -> header.extraHeadings().stream()
                        .anyMatch(heading -> Misspellings.isMisspellingOf(heading, column)));
    }

    private boolean hasHeader(RowType<?> type, boolean optionalOnesToo, BiPredicate<Header, Column> standsIn) {
        return Header.candidates(firstLines, type).stream()
                .anyMatch(header -> type.columns().stream()
                        .filter(column -> optionalOnesToo || column.required())
                        .allMatch(column -> header.has(column, type) || standsIn.test(header, column)));
    }

    /** The other headings of the first line that has this one, under the separator that gives the most. */
    public List<String> headingsBeside(String heading) {
        Predicate<Cell> isIt = cell -> Names.key(cell.text()).equals(Names.key(heading));
        return firstLines.values().stream()
                .flatMap(lines -> lines.stream()
                        .filter(line -> line.cells().stream().anyMatch(isIt))
                        .limit(1))
                .map(line -> line.cells().stream()
                        .filter(cell -> !cell.isEmpty() && !isIt.test(cell))
                        .map(Cell::text)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Whether the headings are beyond ASCII in a file whose encoding is only a guess. */
    boolean cannotBeSureOf(List<String> headings) {
        return firstLines.keySet().stream().anyMatch(sheet -> sheet.dialect().asciiOnly())
                && String.join("", headings).chars().anyMatch(c -> c > '~');
    }

    /** How many of the record's columns its best header has. */
    public long columnsInCommonWith(Class<? extends Record> row) {
        return Header.candidates(firstLines, RowType.of(row)).stream()
                .mapToLong(Header::matches)
                .max()
                .orElse(0);
    }

    Rows rows(Upload upload, RowType<?> type) {
        return kind == FileKind.JSON ? new JsonRows(upload, type) : SheetRows.find(firstLines, type);
    }
}
