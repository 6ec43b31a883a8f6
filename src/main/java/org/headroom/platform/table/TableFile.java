package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** An upload whose format and first lines have been read, so that it can be tried cheaply as one table after another. */
public final class TableFile {
    /** Title rows above a table are few. */
    private static final int LINES_SEARCHED = 50;

    private final FileKind kind;
    private final Map<Sheet, List<Sheet.Line>> firstLines = new LinkedHashMap<>();

    public TableFile(Upload upload) {
        kind = FileKind.of(upload);
        List<Sheet> sheets = switch (kind) {
            case JSON -> List.of();
            case TEXT -> CsvSheet.readingsOf(upload);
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
        RowType<?> type = RowType.of(row);
        List<Integer> needed = IntStream.range(0, type.columns().size())
                .filter(i -> optionalOnesToo || type.columns().get(i).required())
                .boxed()
                .toList();
        return Header.candidates(firstLines, type).stream()
                .anyMatch(header -> header.columns().containsAll(needed));
    }

    Rows rows(Upload upload, RowType<?> type) {
        return kind == FileKind.JSON ? new JsonRows(upload, type) : SheetRows.find(firstLines, type);
    }
}
