package org.headroom.platform.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.table.Sheet.Line;

/** Tells rows of data from titles and notes, so that data outside the table is never silently dropped. */
final class StrayRows {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.,]*\\d%?");
    private static final int LINES_SEARCHED = 10;

    private StrayRows() {}

    /** A title has fewer than three cells, or at least no number beside a time or a name that the table knows. */
    static boolean looksLikeData(Line line, RowType<?> type) {
        List<Cell> filled =
                line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        long numbers = filled.stream()
                .filter(cell ->
                        cell.typedNumber() || NUMBER.matcher(cell.text()).matches())
                .count();
        boolean keyed = filled.stream().anyMatch(cell -> Timestamp.isSpelt(cell.text()) || type.hasChoice(cell.text()));
        return filled.size() >= 3 && (numbers >= 3 || (numbers >= 1 && keyed));
    }

    /** A warning for a worksheet that seems to hold rows but lacks the header. */
    static Optional<Warning> onOtherWorksheet(Sheet sheet, List<Line> firstLines, RowType<?> type) {
        if (sheet.worksheet().isEmpty()) {
            return Optional.empty();
        }
        return firstLines.stream()
                .limit(LINES_SEARCHED)
                .filter(line -> looksLikeData(line, type))
                .findAny()
                .map(line -> new Warning(
                        TableWarningCode.IGNORED_SHEET,
                        "The sheet %s has no header with these columns, so it was not read. If it holds rows, post it separately with one."
                                .formatted(InvalidValueException.quote(
                                        sheet.worksheet().orElseThrow()))));
    }
}
