package org.headroom.uncertainty.service;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Changes;
import org.jspecify.annotations.Nullable;

/**
 * What a post of rows did. Posting the same rows again leaves them all unchanged.
 *
 * @param rows Rows read. A row that repeats another counts here and only once below.
 * @param added Rows that were new.
 * @param revised Rows that filled or replaced values of a stored row.
 * @param unchanged Rows that were already stored.
 * @param firstHour The beginning of the first hour that the rows are for.
 * @param lastHour The beginning of the last.
 * @param warnings What was assumed, or looks wrong but was stored.
 */
public record Receipt(
        int rows,
        int added,
        int revised,
        int unchanged,
        @Nullable Instant firstHour,
        @Nullable Instant lastHour,
        List<Warning> warnings) {
    public static Receipt of(Table.Reading reading, @Nullable Period hours, StoreResult stored) {
        Changes changes = stored.changes();
        List<Warning> warnings = Warning.join(reading.warnings(), stored.warnings());
        return new Receipt(
                reading.rows(),
                changes.added(),
                changes.revised(),
                changes.unchanged(),
                hours == null ? null : hours.start(),
                hours == null ? null : hours.lastHour(),
                warnings);
    }
}
