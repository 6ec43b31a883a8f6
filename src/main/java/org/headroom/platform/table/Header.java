package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.table.Sheet.Line;

/**
 * The line of a sheet that names the columns.
 *
 * @param columns for each of its cells, the index of the column it names, or a negative one of {@link RowType}'s
 */
record Header(Sheet sheet, Line line, List<Integer> columns) {

    /** Of each sheet, the line that names the most columns, if any names two. The best come first. */
    static List<Header> candidates(Map<Sheet, List<Line>> firstLines, RowType<?> type) {
        return firstLines.entrySet().stream()
                .flatMap(sheet -> best(sheet.getKey(), sheet.getValue(), type).stream())
                .sorted(Comparator.comparingLong(Header::matches).reversed())
                .toList();
    }

    private static Optional<Header> best(Sheet sheet, List<Line> lines, RowType<?> type) {
        return lines.stream()
                .map(line -> new Header(
                        sheet,
                        line,
                        line.cells().stream()
                                .map(cell -> type.indexOf(cell.text()))
                                .toList()))
                .filter(header -> header.matches() >= 2)
                .max(Comparator.comparingLong(Header::matches));
    }

    /** How many different columns it names. */
    long matches() {
        return columns.stream().filter(index -> index >= 0).distinct().count();
    }

    List<Fault> faults(RowType<?> type) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String heading = line.cell(i).text();
            if (columns.get(i) == RowType.UNKNOWN && !heading.isEmpty()) {
                faults.add(Fault.inCell(
                        line.number(),
                        heading,
                        "%s is not a known column. Remove it, or name it as one of %s."
                                .formatted(InvalidValueException.quote(heading), type.names())));
            } else if (columns.get(i) >= 0 && columns.indexOf(columns.get(i)) < i) {
                faults.add(Fault.inCell(line.number(), heading, "This column appears twice. Keep one."));
            } else if (heading.contains("%")) {
                faults.add(
                        Fault.inCell(
                                line.number(),
                                heading,
                                "Under a % heading, 0.5 could be a half or half a percent. Remove the % from it, and write shares like 0.005 or 0.5%."));
            }
        }
        type.columns().stream()
                .filter(column -> column.required() && !columns.contains(type.indexOf(column.name())))
                .forEach(column ->
                        faults.add(Fault.inCell(line.number(), column.name(), "This column is required. Add it.")));
        return faults;
    }
}
