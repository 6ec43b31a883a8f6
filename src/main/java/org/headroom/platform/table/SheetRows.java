package org.headroom.platform.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.platform.table.Sheet.Line;

/** The rows below a sheet's header. */
final class SheetRows implements Rows {

    private static final int MAX_COLUMNS_NAMED = 20;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?");

    private final Header header;
    private final RowType<?> type;
    private final List<Warning> warnings;

    /** The cells up to the last that has a heading. */
    private final int namedWidth;

    private SheetRows(Header header, RowType<?> type, List<Warning> warnings) {
        this.warnings = warnings;
        this.header = header;
        this.type = type;
        this.namedWidth = IntStream.range(0, header.columns().size())
                        .filter(i -> !header.line().cell(i).isEmpty())
                        .max()
                        .orElseThrow()
                + 1;
    }

    static SheetRows find(Map<Sheet, List<Line>> firstLines, RowType<?> type) {
        List<Header> headers = Header.candidates(firstLines, type);
        if (headers.isEmpty()) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    Fault.inCell(
                            1,
                            null,
                            "No header was found. Put a row above the data that names the columns (%s), separated by commas, semicolons or tabs."
                                    .formatted(type.names())));
        }
        List<String> worksheets = headers.stream()
                .flatMap(header -> header.sheet().worksheet().stream())
                .toList();
        if (worksheets.size() > 1) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "Several sheets have these columns: %s. Put the rows on one sheet, or hide the others."
                            .formatted(Names.list(worksheets)));
        }
        List<Fault> faults = headers.get(0).faults(type);
        if (!faults.isEmpty()) {
            throw new ProblemException(ProblemType.INVALID, faults);
        }
        List<Warning> ignored = firstLines.keySet().stream()
                .filter(sheet -> !sheet.equals(headers.get(0).sheet()))
                .flatMap(sheet ->
                        StrayRows.onOtherWorksheet(sheet, requireNonNull(firstLines.get(sheet)), type).stream())
                .toList();
        List<String> extra = headers.get(0).extraHeadings().stream()
                .map(InvalidValueException::quote)
                .toList();
        Optional<Warning> columns = extra.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        TableWarningCode.IGNORED_COLUMN,
                        "These columns are not known, and were not read: %s. The known ones are %s."
                                .formatted(
                                        Names.list(extra.subList(0, Math.min(extra.size(), MAX_COLUMNS_NAMED)))
                                                + (extra.size() > MAX_COLUMNS_NAMED ? " and others" : ""),
                                        type.names())));
        return new SheetRows(
                headers.get(0), type, Warning.join(ignored, columns.stream().toList()));
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Dialect dialect() {
        return header.sheet().dialect();
    }

    @Override
    public Fault fault(long row, String field, String detail) {
        int index = type.indexOfField(field);
        if (field.equals(RowType.HOUR_BEGINNING) && !header.columns().contains(index)) {
            index = type.indexOfPath(RowType.HOUR_ENDING);
        }
        int position = index < 0 ? -1 : header.columns().indexOf(index);
        String column = position < 0
                ? (index < 0 ? field : type.columns().get(index).name())
                : header.line().cell(position).text();
        return Fault.inCell(row, column.isEmpty() ? null : column, detail);
    }

    @Override
    public void forEach(Visitor visitor) {
        header.sheet().scan(new Predicate<>() {
            /** Rows may all leave off the empty cells that end the header, but must agree. */
            private int firstWidth;

            @Override
            public boolean test(Line line) {
                requireNoRowsInCells(line);
                if (line.number() < header.line().number()) {
                    checkIsTitle(line, visitor);
                } else if (!repeatsHeader(line) && !line.cell(0).text().startsWith("# ")) {
                    int width = line.cells().size();
                    if (firstWidth == 0
                            && width >= namedWidth
                            && width <= header.columns().size()) {
                        firstWidth = width;
                    }
                    read(line, firstWidth, visitor);
                }
                return true;
            }
        });
    }

    /** A quote that is not closed runs on to the next quote, and takes the rows between into one cell. */
    private void requireNoRowsInCells(Line line) {
        if (header.sheet() instanceof CsvSheet csv && csv.hasRowsInCells(line, namedWidth)) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    Fault.inCell(
                            line.number(),
                            null,
                            "A cell here runs on over later rows. Look for a quote that is not closed."));
        }
    }

    /** A dataframe's index comes first, counts the rows and has no heading. */
    private static boolean isIndex(Line line, int position) {
        return position == 0 && line.cell(0).text().chars().allMatch(Character::isDigit);
    }

    /** Sorting or joining files can put rows above the header, and they must not pass for a title. */
    private void checkIsTitle(Line line, Visitor visitor) {
        if (StrayRows.looksLikeData(line, type)) {
            visitor.fault(Fault.inCell(
                    line.number(),
                    null,
                    "This looks like data, but the header is below it, in row %s. Give the file one header, at the top."
                            .formatted(header.line().number())));
        }
    }

    /** Files that were joined end to end repeat it. */
    private boolean repeatsHeader(Line line) {
        for (int i = 0; i < namedWidth; i++) {
            if (!line.cell(i).text().equalsIgnoreCase(header.line().cell(i).text())) {
                return false;
            }
        }
        return true;
    }

    /** Where only a name is required, it would pass for a row of its own. */
    private static boolean isTotal(Line line) {
        return TOTAL.matcher(line.cell(0).text()).matches()
                && line.cells().stream()
                        .skip(1)
                        .allMatch(cell -> cell.text().chars().noneMatch(Character::isLetter));
    }

    private void read(Line line, int firstWidth, Visitor visitor) {
        int width = line.cells().size();
        if (isTotal(line) && !type.allowsTotalRow()) {
            visitor.fault(Fault.inCell(
                    line.number(), null, "This is a row of totals, which would be counted as data. Remove it."));
            return;
        }
        // In text, a lost or extra separator shifts every later value into the wrong column.
        boolean shifted = header.sheet().worksheet().isEmpty() && width != firstWidth;
        if (shifted) {
            visitor.fault(Fault.inCell(
                    line.number(),
                    null,
                    "The row has %s cells, where %s are expected. Give every column a cell, even if empty, and put quotes around numbers that hold a comma."
                            .formatted(width, firstWidth == 0 ? header.columns().size() : firstWidth)));
            return;
        }
        Cell[] cells = new Cell[type.columns().size()];
        Arrays.fill(cells, Cell.EMPTY);
        for (int i = 0; i < width; i++) {
            int column = i < namedWidth ? header.columns().get(i) : RowType.UNKNOWN;
            if (column >= 0) {
                cells[column] = line.cell(i);
            } else if (header.line().cell(i).isEmpty() && !line.cell(i).isEmpty() && !isIndex(line, i)) {
                visitor.fault(Fault.inCell(
                        line.number(),
                        "#" + (i + 1),
                        "%s is in a column with no name. Remove the column, or put quotes around numbers that hold a comma."
                                .formatted(
                                        InvalidValueException.quote(line.cell(i).text()))));
                return;
            }
        }
        visitor.row(line.number(), cells);
    }
}
