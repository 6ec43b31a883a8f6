package org.headroom.uncertainty.store;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.ZonalMw;
import org.headroom.uncertainty.history.HistoryEntry;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.history.ZonalHistory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** One row for each hour and component, holding its latest values. A row that is replaced or removed moves to a second table, for asOf. */
@Repository
public class HistoryStore implements Holdings {
    private static final List<String> COLUMNS = Stream.of(
                    Stream.of("hour_beginning", "component", "actual_sampled", "revision"),
                    HistoryField.ALL.stream().map(HistoryStore::column),
                    HistoryField.ALL.stream().map(HistoryStore::zonalColumn))
            .flatMap(names -> names)
            .toList();
    private static final String COLUMN_LIST = String.join(", ", COLUMNS);

    private final JdbcOperations jdbc;

    HistoryStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    private static String column(HistoryField field) {
        return switch (field) {
            case DAY_AHEAD_MW -> "day_ahead_mw";
            case AHEAD_60_MW -> "ahead_60_mw";
            case AHEAD_30_MW -> "ahead_30_mw";
            case ACTUAL_MW -> "actual_mw";
            case CAPACITY_MW -> "capacity_mw";
        };
    }

    private static String zonalColumn(HistoryField field) {
        return switch (field) {
            case DAY_AHEAD_MW -> "zonal_day_ahead_mw";
            case AHEAD_60_MW -> "zonal_ahead_60_mw";
            case AHEAD_30_MW -> "zonal_ahead_30_mw";
            case ACTUAL_MW -> "zonal_actual_mw";
            case CAPACITY_MW -> "zonal_capacity_mw";
        };
    }

    /** As it stood at the revision. */
    public HourlyTable<HistoryEntry> find(Period period, long revision) {
        HourlyTable<HistoryEntry> entries = new HourlyTable<>();
        jdbc.query(
                """
                select * from (select %1$s from history union all select %1$s from superseded_history where superseded_in > ?) as every_state
                where hour_beginning >= ? and hour_beginning < ? and revision <= ?
                """.formatted(COLUMN_LIST),
                row -> {
                    HistoryEntry entry = entry(row);
                    entries.put(entry.key(), entry);
                },
                revision,
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()),
                revision);
        return entries;
    }

    private static HistoryEntry entry(ResultSet row) throws SQLException {
        Map<HistoryField, @Nullable Double> statewide = new EnumMap<>(HistoryField.class);
        Map<HistoryField, ZonalMw> zonal = new EnumMap<>(HistoryField.class);
        for (HistoryField field : HistoryField.ALL) {
            statewide.put(field, Columns.optionalDouble(row, column(field)));
            zonal.put(field, ZonalColumns.read(row, zonalColumn(field)));
        }
        return new HistoryEntry(
                HistoryHour.of(ForecastStore.key(row), null, statewide::get),
                ZonalHistory.of(field -> requireNonNull(zonal.get(field))),
                row.getBoolean("actual_sampled"));
    }

    /** The first revision at which history is known. It is 0 unless some was stored before its past states were kept. */
    public long firstKnownRevision() {
        return requireNonNull(jdbc.queryForObject("select coalesce(max(revision), 0) from history_origin", Long.class));
    }

    public void insert(List<HistoryEntry> entries, long revision) {
        BinaryCopy.into(jdbc, "history", COLUMNS, entries, (entry, row) -> {
            row.timestamp(entry.statewide().hourBeginning())
                    .text(entry.statewide().component().name())
                    .bool(entry.actualSampled())
                    .bigint(revision);
            HistoryField.ALL.forEach(field -> row.float8(field.of(entry.statewide())));
            HistoryField.ALL.forEach(field ->
                    row.float8Array(ZonalColumns.packIfAny(entry.zonal().get(field))));
        });
    }

    /** Replaces stored rows, all within the period, and removes those that have no value left. Naming the period keeps the delete from scanning other years. */
    public void replace(Period period, List<HistoryEntry> entries, long revision) {
        if (entries.isEmpty()) {
            return;
        }
        // No reader has seen a row that this same revision wrote, so that is not kept.
        jdbc.update(
                """
                with replaced as (
                    delete from history
                    where hour_beginning >= ? and hour_beginning < ?
                      and (hour_beginning, component) in (select to_timestamp(s), c from unnest(?::bigint[], ?::text[]) as key (s, c))
                    returning *)
                insert into superseded_history (%1$s, superseded_in) select %1$s, ? from replaced where revision < ?
                """.formatted(COLUMN_LIST),
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()),
                entries.stream()
                        .mapToLong(entry -> entry.key().hour().getEpochSecond())
                        .toArray(),
                entries.stream().map(entry -> entry.key().component().name()).toArray(String[]::new),
                revision,
                revision);
        insert(entries.stream().filter(entry -> !entry.hasNoValue()).toList(), revision);
    }

    @Override
    public List<Holding> holdings() {
        return jdbc.query(
                "select min(hour_beginning) as first, max(hour_beginning) as last from history having min(hour_beginning) is not null",
                (row, number) -> Holding.of(Holding.Dataset.HISTORY, row));
    }
}
