package org.headroom.nyiso.store;

import java.util.List;
import org.headroom.grid.Period;
import org.headroom.nyiso.layout.BehindTheMeterHour;
import org.headroom.platform.database.Columns;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** One row for each hour, holding its latest values. */
@Repository
public class BehindTheMeterStore {
    private final JdbcOperations jdbc;

    BehindTheMeterStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** Each fills or replaces the values that it gives. They are written in time order, so that two uploads cannot wait for each other. */
    public void put(List<BehindTheMeterHour> hours) {
        if (hours.isEmpty()) {
            return;
        }
        jdbc.update(
                """
                insert into behind_the_meter_solar as stored
                select to_timestamp(second), max(forecast_mw), max(actual_mw)
                from unnest(?::bigint[], ?::float8[], ?::float8[]) as posted (second, forecast_mw, actual_mw) group by 1 order by 1
                on conflict (hour_beginning) do update
                set forecast_mw = coalesce(excluded.forecast_mw, stored.forecast_mw), actual_mw = coalesce(excluded.actual_mw, stored.actual_mw)
                """,
                hours.stream()
                        .mapToLong(hour -> hour.hourBeginning().getEpochSecond())
                        .toArray(),
                hours.stream().map(BehindTheMeterHour::forecastMw).toArray(Double[]::new),
                hours.stream().map(BehindTheMeterHour::actualMw).toArray(Double[]::new));
    }

    public List<BehindTheMeterHour> find(Period period) {
        return jdbc.query(
                "select * from behind_the_meter_solar where hour_beginning >= ? and hour_beginning < ? order by hour_beginning",
                (row, number) -> new BehindTheMeterHour(
                        Columns.instant(row, "hour_beginning"),
                        Columns.optionalDouble(row, "forecast_mw"),
                        Columns.optionalDouble(row, "actual_mw")),
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()));
    }
}
