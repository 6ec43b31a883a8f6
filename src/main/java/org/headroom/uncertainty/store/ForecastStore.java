package org.headroom.uncertainty.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** Forecasts are only ever added to. Each row is the whole of one vintage, hour and component, as of one revision. One with no zone is a deletion. */
@Repository
public class ForecastStore implements Holdings {
    private static final List<String> COLUMNS =
            List.of("hour_beginning", "component", "revision", "forecast_mw", "capacity_mw");
    private static final List<String> VINTAGE_COLUMNS =
            Stream.concat(COLUMNS.stream(), Stream.of("days_ahead")).toList();

    private final JdbcOperations jdbc;

    ForecastStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** The day-ahead forecasts. */
    public HourlyTable<ComponentForecast> find(Period period, long revision) {
        return find(DaysAhead.ONE, period, revision);
    }

    public HourlyTable<ComponentForecast> find(DaysAhead vintage, Period period, long revision) {
        HourlyTable<ComponentForecast> forecasts = new HourlyTable<>();
        jdbc.query(
                """
                select distinct on (hour_beginning, component) hour_beginning, component, forecast_mw, capacity_mw
                from %s hour_beginning >= ? and hour_beginning < ? and revision <= ?
                order by hour_beginning desc, component desc, revision desc
                """.formatted(
                                vintage.isDayAhead()
                                        ? "forecast where"
                                        : "forecast_vintage where days_ahead = " + vintage.days() + " and"),
                row -> {
                    ComponentForecast forecast = forecast(row);
                    if (!forecast.isEmpty()) {
                        forecasts.put(forecast.key(), forecast);
                    }
                },
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()),
                revision);
        return forecasts;
    }

    public void append(DaysAhead vintage, Collection<ComponentForecast> forecasts, long revision) {
        if (vintage.isDayAhead()) {
            BinaryCopy.into(
                    jdbc,
                    "forecast",
                    COLUMNS,
                    forecasts,
                    (forecast, row) ->
                            write(forecast, revision, row).float8Array(ZonalColumns.pack(forecast.capacityMw())));
        } else {
            copyVintage(jdbc, "forecast_vintage", vintage, forecasts, revision);
        }
    }

    /** For one upload, within its transaction. */
    public VintageStaging staging() {
        return new VintageStaging(jdbc);
    }

    static void copyVintage(
            JdbcOperations jdbc,
            String table,
            DaysAhead vintage,
            Collection<ComponentForecast> forecasts,
            long revision) {
        BinaryCopy.into(
                jdbc,
                table,
                VINTAGE_COLUMNS,
                forecasts,
                (forecast, row) -> write(forecast, revision, row)
                        .float8Array(ZonalColumns.packIfAny(forecast.capacityMw()))
                        .integer(vintage.days()));
    }

    private static BinaryCopy write(ComponentForecast forecast, long revision, BinaryCopy row) {
        return row.timestamp(forecast.key().hour())
                .text(forecast.key().component().name())
                .bigint(revision)
                .float8Array(ZonalColumns.pack(forecast.forecastMw()));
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

    static ComponentForecast forecast(ResultSet row) throws SQLException {
        return new ComponentForecast(
                key(row), ZonalColumns.read(row, "forecast_mw"), ZonalColumns.read(row, "capacity_mw"));
    }

    static ComponentHour key(ResultSet row) throws SQLException {
        return new ComponentHour(Columns.instant(row, "hour_beginning"), Component.valueOf(row.getString("component")));
    }
}
