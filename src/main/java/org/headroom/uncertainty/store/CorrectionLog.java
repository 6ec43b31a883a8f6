package org.headroom.uncertainty.store;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Period;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.Columns;
import org.headroom.platform.holding.Holding;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** A lasting record of who removed what. */
@Repository
public class CorrectionLog {
    private static final Logger LOG = LoggerFactory.getLogger(CorrectionLog.class);

    private final JdbcClient jdbc;

    CorrectionLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Each filter is a list of the values asked for, or null for all. */
    public Correction add(
            Holding.Dataset dataset, Period hours, int changed, Stream<? extends @Nullable List<?>> filters) {
        Correction correction = jdbc.sql("""
                insert into correction (recorded_at, recorded_by, dataset, start_at, end_at, filters, changed)
                values (clock_timestamp(), ?, ?, ?, ?, ?, ?) returning *
                """)
                .param(Caller.name())
                .params(dataset.name(), Columns.timestamp(hours.start()), Columns.timestamp(hours.end()))
                .params(filters.filter(Objects::nonNull).map(Names::list).collect(joining("; ")), changed)
                .query(CorrectionLog::correction)
                .single();
        LOG.info("{}", correction);
        return correction;
    }

    /** Oldest first. */
    public List<Correction> list(Period period, long firstNumber, int limit) {
        return jdbc.sql(
                        "select * from correction where start_at < ? and end_at > ? and number >= ? order by number limit ?")
                .params(Columns.timestamp(period.end()), Columns.timestamp(period.start()), firstNumber, limit)
                .query(CorrectionLog::correction)
                .list();
    }

    private static Correction correction(ResultSet row, int number) throws SQLException {
        return new Correction(
                row.getLong("number"),
                Columns.instant(row, "recorded_at"),
                row.getString("recorded_by"),
                Holding.Dataset.valueOf(row.getString("dataset")),
                Columns.instant(row, "start_at"),
                Columns.instant(row, "end_at").minus(MarketClock.HOUR),
                row.getString("filters"),
                row.getInt("changed"));
    }
}
