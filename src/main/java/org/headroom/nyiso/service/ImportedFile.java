package org.headroom.nyiso.service;

import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.nyiso.layout.OddRows;
import org.jspecify.annotations.Nullable;

/**
 * What was read from one file.
 *
 * @param name The file's name, where it had one.
 * @param kind Which of NYISO's files this is, going by its columns.
 * @param rows The rows that the file holds.
 * @param hours The hours that got a statewide forecast or actual, or that have prices or offers.
 * @param firstHour The beginning of the first such hour.
 * @param lastHour The beginning of the last such hour.
 * @param intervals In a file of prices, the intervals that it holds.
 * @param oddRows Rows that were left out or needed interpreting, counted by reason. Absent if there were none.
 */
public record ImportedFile(
        @Nullable String name,
        NyisoFile kind,
        int rows,
        int hours,
        @Nullable Instant firstHour,
        @Nullable Instant lastHour,
        @Nullable Integer intervals,
        @Nullable List<OddRows> oddRows) {

    static ImportedFile of(NyisoFile kind, int rows, FileContent content) {
        NavigableSet<Instant> hours = content.hours();
        return new ImportedFile(
                content.name(),
                kind,
                rows,
                hours.size(),
                hours.isEmpty() ? null : hours.first(),
                hours.isEmpty() ? null : hours.last(),
                content.prices().isEmpty() ? null : content.prices().size(),
                content.oddRows().isEmpty()
                        ? null
                        : List.copyOf(content.oddRows().values()));
    }
}
