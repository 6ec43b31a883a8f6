package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.springframework.util.function.SingletonSupplier;

/** An upload, to be read as rows of one record type. */
public final class Table<T extends Record> {
    /** Ten years of hourly forecasts for every zone and component, and a little more. */
    public static final int MAX_ROWS = 4_000_000;

    /** What reading found: how many rows, and what it had to assume. */
    public record Reading(int rows, List<Warning> warnings) {}

    /** Which wrong rows are skipped, and do not refuse the file. */
    public enum SkippedRows {
        NONE,
        /** Those with too few or too many cells or with a required value missing, once a row has been read. The first can say which day a file is of. */
        INCOMPLETE_ROWS,
        ANY_ROW
    }

    private final Upload upload;
    private final RowType<T> type;
    private final Supplier<TableFile> file;

    public Table(Upload upload, Class<T> type) {
        this(upload, RowType.of(type), SingletonSupplier.of(() -> new TableFile(upload))::obtain);
    }

    /** For an upload that has been opened already. */
    public Table(Upload upload, Class<T> type, TableFile file) {
        this(upload, RowType.of(type), () -> file);
    }

    private Table(Upload upload, RowType<T> type, Supplier<TableFile> file) {
        this.upload = upload;
        this.type = type;
        this.file = file;
    }

    public TableFile file() {
        return file.get();
    }

    /** The same file as rows of another record. If that has a map with text for keys, the headings are its keys. */
    public <R extends Record> Table<R> as(Class<R> other, List<String> headings) {
        if (file().cannotBeSureOf(headings)) {
            throw new ProblemException(
                    ProblemType.INVALID,
                    "The file is not in Unicode, so the letters in its header cannot be told. Save it as UTF-8.");
        }
        return new Table<>(upload, RowType.of(other, headings), file);
    }

    public Upload upload() {
        return upload;
    }

    /**
     * Gives each row to the consumer, which may refuse it with an {@link InvalidValueException}. If any row is wrong,
     * this ends in one problem that lists them, so store nothing until it has returned.
     */
    public Reading forEach(Consumer<T> consumer) {
        return forEach(consumer, SkippedRows.NONE, fault -> {});
    }

    /** Like {@link #forEach(Consumer)}, but some wrong rows are only reported, and the caller must account for them. */
    public Reading forEach(Consumer<T> consumer, SkippedRows skipping, Consumer<Fault> skipped) {
        Rows rows = file.get().rows(upload, type);
        Pass pass = new Pass(rows, consumer, skipping, skipped);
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

    private final class Pass implements Rows.Visitor {
        private final Rows rows;
        private final RowBinder<T> binder;
        private final Consumer<T> consumer;
        private final SkippedRows skipping;
        private final Consumer<Fault> skipped;
        private final List<Fault> faults = new ArrayList<>();
        private int count;
        private boolean anyRead;

        Pass(Rows rows, Consumer<T> consumer, SkippedRows skipping, Consumer<Fault> skipped) {
            this.skipping = skipping;
            this.skipped = skipped;
            this.rows = rows;
            this.binder = new RowBinder<>(type, rows, upload);
            this.consumer = consumer;
        }

        @Override
        public void row(long number, Cell[] cells) {
            countRow();
            try {
                consumer.accept(binder.bind(cells));
                anyRead = true;
            } catch (InvalidValueException refusal) {
                refuse(rows.fault(number, refusal.field(), refusal.detail()), binder.lacksRequiredValue(cells));
            }
        }

        @Override
        public void fault(Fault fault) {
            countRow();
            refuse(fault, true);
        }

        private void countRow() {
            if (++count > MAX_ROWS) {
                throw new ProblemException(ProblemType.TOO_LARGE, "The file has over " + MAX_ROWS + " rows. Split it.");
            }
        }

        private void refuse(Fault fault, boolean incomplete) {
            if (skipping == SkippedRows.ANY_ROW || (skipping == SkippedRows.INCOMPLETE_ROWS && incomplete && anyRead)) {
                skipped.accept(fault);
                return;
            }
            faults.add(fault);
            if (faults.size() == ProblemException.MAX_FAULTS) {
                throw new ProblemException(ProblemType.INVALID, faults);
            }
        }
    }
}
