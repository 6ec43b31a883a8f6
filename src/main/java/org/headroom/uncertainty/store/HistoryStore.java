package org.headroom.uncertainty.store;

import java.util.List;
import org.headroom.grid.Period;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryHour;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** One row for each hour and component, holding its latest values. */
@Repository
public class HistoryStore implements Holdings {
    private static final List<String> COLUMNS = List.of(
            "hour_beginning",
            "component",
            "day_ahead_mw",
            "ahead_60_mw",
            "ahead_30_mw",
            "actual_mw",
            "capacity_mw",
            "actual_sampled");

    private final JdbcOperations jdbc;
    private final Locks locks;

    HistoryStore(JdbcOperations jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /** Keeps other writers out until this transaction ends, so that what it has read stays true. */
    public void lock() {
        locks.acquire("history");
    }

    public HourlyTable<HistoryEntry> find(Period period) {
        HourlyTable<HistoryEntry> entries = new HourlyTable<>();
        jdbc.query(
                "select * from history where hour_beginning >= ? and hour_beginning < ?",
                row -> {
                    HistoryHour hour = new HistoryHour(
                            Columns.instant(row, "hour_beginning"),
                            Component.valueOf(row.getString("component")),
                            Columns.optionalDouble(row, "day_ahead_mw"),
                            Columns.optionalDouble(row, "ahead_60_mw"),
                            Columns.optionalDouble(row, "ahead_30_mw"),
                            Columns.optionalDouble(row, "actual_mw"),
                            Columns.optionalDouble(row, "capacity_mw"));
                    entries.put(hour.key(), new HistoryEntry(hour, row.getBoolean("actual_sampled")));
                },
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()));
        return entries;
    }

    public void insert(List<HistoryEntry> entries) {
        BinaryCopy.into(
                jdbc,
                "history",
                COLUMNS,
                entries,
                (entry, row) -> row.timestamp(entry.values().hourBeginning())
                        .text(entry.values().component().name())
                        .float8(entry.values().dayAheadMw())
                        .float8(entry.values().ahead60Mw())
                        .float8(entry.values().ahead30Mw())
                        .float8(entry.values().actualMw())
                        .float8(entry.values().capacityMw())
                        .bool(entry.actualSampled()));
    }

    /** Replaces stored rows, all within the period, and removes those that have no value left. Naming the period keeps the delete from scanning other years. */
    public void replace(Period period, List<HistoryEntry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        jdbc.update(
                """
                delete from history
                where hour_beginning >= ? and hour_beginning < ?
                  and (hour_beginning, component) in (select to_timestamp(s), c from unnest(?::bigint[], ?::text[]) as key (s, c))
                """,
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()),
                entries.stream()
                        .mapToLong(entry -> entry.values().hourBeginning().getEpochSecond())
                        .toArray(),
                entries.stream().map(entry -> entry.values().component().name()).toArray(String[]::new));
        insert(entries.stream().filter(entry -> !entry.values().hasNoValue()).toList());
    }

    @Override
    public List<Holding> holdings() {
        return jdbc.query(
                "select min(hour_beginning) as first, max(hour_beginning) as last from history having min(hour_beginning) is not null",
                (row, number) -> Holding.of(Holding.Dataset.HISTORY, row));
    }
}
