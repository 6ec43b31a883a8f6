package org.headroom.adequacy.table;

import java.util.List;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.grid.Warning;

/** Gathers a table's rows into one part of a system. */
public interface PartTable<R extends Record> {

    void add(R row);

    /** The system that it started from, with that part replaced. */
    PowerSystem system();

    default List<Warning> warnings() {
        return List.of();
    }
}
