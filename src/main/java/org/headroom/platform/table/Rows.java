package org.headroom.platform.table;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.platform.problem.Fault;

/** A file's rows, with their cells in the order of a {@link RowType}'s columns. */
interface Rows {
    interface Visitor {
        void row(long number, Cell[] cells);

        /** A row whose shape is wrong. Reading goes on, so that one answer can list many faults. */
        void fault(Fault fault);
    }

    Dialect dialect();

    /** What was skipped in finding the rows. */
    default List<Warning> warnings() {
        return List.of();
    }

    void forEach(Visitor visitor);

    /** Places a fault the way this format's users look for it. */
    Fault fault(long row, String field, String detail);
}
