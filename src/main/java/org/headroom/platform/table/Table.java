package org.headroom.platform.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private final Supplier<TableFile> file;

    public Table(Upload upload, Class<T> type) {
        this(upload, type, () -> new TableFile(upload));
    }

    /** For an upload that has been opened already. */
    public Table(Upload upload, Class<T> type, Supplier<TableFile> file) {
        this.upload = upload;
        this.type = RowType.of(type);
        this.file = file;
    }

    public Upload upload() {
        return upload;
    }

    /**
     * Gives each row to the consumer, which may refuse it with an {@link InvalidValueException}. If any row is wrong,
     * this ends in one problem that lists them, so store nothing until it has returned.
     */
    public Reading forEach(Consumer<T> consumer) {
        return forEach(consumer, fault -> false);
    }

    /** Like {@link #forEach(Consumer)}, but a wrong row is passed over where the predicate, which must account for it, says true. */
    public Reading forEach(Consumer<T> consumer, Predicate<Fault> passOver) {
        Rows rows = file.get().rows(upload, type);
        Pass pass = new Pass(rows, consumer, passOver);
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
        private final Predicate<Fault> passOver;
        private final List<Fault> faults = new ArrayList<>();
        private int count;

        Pass(Rows rows, Consumer<T> consumer, Predicate<Fault> passOver) {
            this.passOver = passOver;
            this.rows = rows;
            this.binder = new RowBinder<>(type, rows, upload);
            this.consumer = consumer;
        }

        @Override
        public void row(long number, Cell[] cells) {
            countRow();
            try {
                consumer.accept(binder.bind(cells));
            } catch (InvalidValueException refusal) {
                refuse(rows.fault(number, refusal.field(), refusal.detail()));
            }
        }

        @Override
        public void fault(Fault fault) {
            countRow();
            refuse(fault);
        }

        private void countRow() {
            if (++count > MAX_ROWS) {
                throw new ProblemException(ProblemType.TOO_LARGE, "The file has over " + MAX_ROWS + " rows. Split it.");
            }
        }

        private void refuse(Fault fault) {
            if (passOver.test(fault)) {
                return;
            }
            faults.add(fault);
            if (faults.size() == ProblemException.MAX_FAULTS) {
                throw new ProblemException(ProblemType.INVALID, faults);
            }
        }
    }
}
