package org.headroom.uncertainty.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.StoredZones;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.ZonalMw;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** Forecasts are only ever added to. Each row is the whole of one hour and component, as of one revision. One with no zone is a deletion. */
@Repository
public class ForecastStore implements Holdings {
    private static final List<String> COLUMNS =
            List.of("hour_beginning", "component", "revision", "forecast_mw", "capacity_mw");

    private final JdbcOperations jdbc;

    ForecastStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    public HourlyTable<ComponentForecast> find(Period period, long revision) {
        HourlyTable<ComponentForecast> forecasts = new HourlyTable<>();
        jdbc.query(
                """
                select distinct on (hour_beginning, component) hour_beginning, component, forecast_mw, capacity_mw
                from forecast
                where hour_beginning >= ? and hour_beginning < ? and revision <= ?
                order by hour_beginning desc, component desc, revision desc
                """,
                row -> {
                    ComponentHour key = new ComponentHour(
                            Columns.instant(row, "hour_beginning"), Component.valueOf(row.getString("component")));
                    ComponentForecast forecast =
                            new ComponentForecast(key, zonal(row, "forecast_mw"), zonal(row, "capacity_mw"));
                    if (!forecast.isEmpty()) {
                        forecasts.put(key, forecast);
                    }
                },
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()),
                revision);
        return forecasts;
    }

    public void append(List<ComponentForecast> forecasts, long revision) {
        BinaryCopy.into(
                jdbc,
                "forecast",
                COLUMNS,
                forecasts,
                (forecast, row) -> row.timestamp(forecast.key().hour())
                        .text(forecast.key().component().name())
                        .bigint(revision)
                        .float8Array(StoredZones.pack(forecast.forecastMw()::get))
                        .float8Array(StoredZones.pack(forecast.capacityMw()::get)));
    }

    @Override
    public List<Holding> holdings() {
        return jdbc.query("""
                with standing as not materialized (
                    select hour_beginning from forecast
                    where 'NaN' <> any(forecast_mw) and not exists (
                        select from forecast later
                        where (later.hour_beginning, later.component) = (forecast.hour_beginning, forecast.component) and later.revision > forecast.revision))
                select * from (select hour_beginning as first from standing order by 1 limit 1) as earliest,
                              (select hour_beginning as last from standing order by 1 desc limit 1) as latest
                """, (row, number) -> Holding.of(Holding.Dataset.FORECASTS, row));
    }

    private static ZonalMw zonal(ResultSet row, String column) throws SQLException {
        double[] stored = Columns.doubles(row, column);
        return ZonalMw.of(zone -> stored[StoredZones.position(zone)]);
    }
}
