package org.headroom.uncertainty.web;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Changes;
import org.headroom.uncertainty.service.Stored;

/**
 * What a post of rows did. Posting the same rows again leaves them all unchanged.
 *
 * @param rows Rows read. A row that repeats another counts here and only once below.
 * @param added Rows that were new.
 * @param revised Rows that filled or replaced values of a stored row.
 * @param unchanged Rows that were already stored.
 * @param warnings What was assumed, or looks wrong but was stored.
 */
record Receipt(int rows, int added, int revised, int unchanged, List<Warning> warnings) {
    static Receipt of(Table.Reading reading, Stored stored) {
        Changes changes = stored.changes();
        List<Warning> warnings = Warning.join(reading.warnings(), stored.warnings());
        return new Receipt(reading.rows(), changes.added(), changes.revised(), changes.unchanged(), warnings);
    }
}
