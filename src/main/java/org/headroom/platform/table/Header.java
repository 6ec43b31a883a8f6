package org.headroom.platform.table;

import static org.headroom.grid.InvalidValueException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headroom.grid.Names;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.table.Sheet.Line;

/**
 * The line of a sheet that names the columns.
 *
 * @param columns for each of its cells, the index of the column it names, or a negative one of {@link RowType}'s
 */
record Header(Sheet sheet, Line line, List<Integer> columns) {

    /** Columns that say what the other columns' values are, with the remedy where a table has no such column. */
    private static final Map<String, String> QUALIFIERS = Map.of(
            "zone", "Remove it if the rows are not by zone.",
            "timezone", "Write times with their offset, or remove it and add timeZone to the request.",
            "unit", "Convert the values to the units in the columns' names, and remove it.",
            "units", "Convert the values to the units in the columns' names, and remove it.");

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

    /** Whether it has the column, or what may stand in for it. */
    boolean has(Column column, RowType<?> type) {
        return columns.contains(type.indexOfPath(column.path()))
                || (column.name().equals(RowType.HOUR_BEGINNING) && hasHourEnding(type));
    }

    private boolean hasHourEnding(RowType<?> type) {
        return type.indexOfPath(RowType.HOUR_ENDING) >= 0 && columns.contains(type.indexOfPath(RowType.HOUR_ENDING));
    }

    /** The headings that name no column. Unless they are among the faults, they are ignored. */
    List<String> extraHeadings() {
        return IntStream.range(0, columns.size())
                .filter(this::isExtra)
                .mapToObj(i -> line.cell(i).text())
                .toList();
    }

    boolean isExtra(int position) {
        return columns.get(position) == RowType.UNKNOWN && !line.cell(position).isEmpty();
    }

    List<Fault> faults(RowType<?> type) {
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String heading = line.cell(i).text();
            if (isExtra(i)) {
                whyNotIgnored(heading, type)
                        .ifPresent(cause -> faults.add(Fault.inCell(line.number(), heading, cause)));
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
                .filter(column -> column.required() && !has(column, type))
                .forEach(column ->
                        faults.add(Fault.inCell(line.number(), column.heading(), "This column is required. Add it.")));
        return faults;
    }

    private Optional<String> whyNotIgnored(String heading, RowType<?> type) {
        String remedy = QUALIFIERS.get(Names.key(heading));
        if (remedy != null) {
            return Optional.of("%s is not a known column here, and ignoring it could change what the rows mean. %s"
                    .formatted(quote(heading), remedy));
        }
        return Misspellings.meantFor(
                        heading, type.columns(), column -> columns.contains(type.indexOfPath(column.path())))
                .map(meant -> "%s is not a known column. Did you mean %s? Rename it, or remove it."
                        .formatted(quote(heading), meant.heading()));
    }
}
