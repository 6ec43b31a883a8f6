package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;

/** An upload, to be read as rows of one record type. */
public final class Table<T extends Record> {
    /** Ten years of hourly forecasts for every zone and component, and a little more. */
    public static final int MAX_ROWS = 4_000_000;

    /** What reading found: how many rows, and what it had to assume. */
    public record Reading(int rows, List<Warning> warnings) {}

    private final Upload upload;
    private final RowType<T> type;

    public Table(Upload upload, Class<T> type) {
        this.upload = upload;
        this.type = new RowType<>(type);
    }

    public Upload upload() {
        return upload;
    }

    /** Whether the file has a header with every one of the columns, for telling kinds of file apart. */
    public boolean hasAllColumns() {
        return hasColumns(any -> true);
    }

    /** The same, where the optional columns may be absent. */
    public boolean hasRequiredColumns() {
        return hasColumns(RowType.Column::required);
    }

    private boolean hasColumns(Predicate<RowType.Column> needed) {
        FileKind kind = FileKind.of(upload);
        List<Integer> indices = type.columns().stream()
                .filter(needed)
                .map(column -> type.indexOf(column.name()))
                .toList();
        return kind != FileKind.JSON
                && Header.candidates(sheets(kind), type).stream()
                        .anyMatch(header -> header.columns().containsAll(indices));
    }

    /**
     * Gives each row to the consumer, which may refuse it with an {@link InvalidValueException}. If any row is wrong,
     * this ends in one problem that lists them, so store nothing until it has returned.
     */
    public Reading forEach(Consumer<T> consumer) {
        FileKind kind = FileKind.of(upload);
        Rows rows = kind == FileKind.JSON ? new JsonRows(upload, type) : SheetRows.find(sheets(kind), type);
        Pass pass = new Pass(rows, consumer);
        rows.forEach(pass);
        if (!pass.faults.isEmpty()) {
            throw new ProblemException(ProblemType.INVALID, pass.faults);
        } else if (pass.count == 0) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "There are no rows. Send at least one, with the columns " + type.names() + ".");
        }
        return new Reading(pass.count, pass.binder.warnings());
    }

    private List<Sheet> sheets(FileKind kind) {
        if (kind == FileKind.ZIP) {
            throw new ProblemException(
                    ProblemType.UNREADABLE,
                    "The file is a zip, or a spreadsheet that is not xlsx. Send JSON, CSV or xlsx.");
        }
        return kind == FileKind.XLSX ? XlsxSheet.visibleSheetsOf(upload) : CsvSheet.readingsOf(upload);
    }

    private final class Pass implements Rows.Visitor {
        private final Rows rows;
        private final RowBinder<T> binder;
        private final Consumer<T> consumer;
        private final List<Fault> faults = new ArrayList<>();
        private int count;

        Pass(Rows rows, Consumer<T> consumer) {
            this.rows = rows;
            this.binder = new RowBinder<>(type, rows, upload);
            this.consumer = consumer;
        }

        @Override
        public void row(long number, Cell[] cells) {
            if (++count > MAX_ROWS) {
                throw new ProblemException(ProblemType.TOO_LARGE, "The file has over " + MAX_ROWS + " rows. Split it.");
            }
            try {
                consumer.accept(binder.bind(cells));
            } catch (InvalidValueException refusal) {
                fault(rows.fault(number, refusal.field(), refusal.detail()));
            }
        }

        @Override
        public void fault(Fault fault) {
            faults.add(fault);
            if (faults.size() == ProblemException.MAX_FAULTS) {
                throw new ProblemException(ProblemType.INVALID, faults);
            }
        }
    }
}
