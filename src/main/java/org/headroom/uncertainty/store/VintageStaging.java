package org.headroom.uncertainty.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.headroom.grid.MarketClock;
import org.headroom.platform.database.Columns;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.RowCallbackHandler;

/** One upload's earlier vintages on their way in. They wait in a temporary table, as twenty years of NYISO's would fill the heap. */
public final class VintageStaging {
    private static final int ROWS_AT_A_TIME = 10_000;
    private static final int DAYS_AT_A_TIME = 92;

    private final JdbcOperations jdbc;
    private final Map<DaysAhead, List<ComponentForecast>> waiting = new HashMap<>();
    private final NavigableSet<Instant> dayStarts = new TreeSet<>();
    private int rowsWaiting;
    private boolean hasTable;

    VintageStaging(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** Takes all but the day-ahead forecasts of a batch that has been screened. */
    public void add(ForecastBatch batch) {
        for (DaysAhead vintage : batch.vintages()) {
            if (!vintage.isDayAhead()) {
                HourlyTable<ComponentForecast> forecasts = batch.of(vintage);
                waiting.computeIfAbsent(vintage, first -> new ArrayList<>()).addAll(forecasts.values());
                forecasts
                        .values()
                        .forEach(forecast -> dayStarts.add(MarketClock.startOf(
                                MarketClock.dayOf(forecast.key().hour()))));
                rowsWaiting += forecasts.size();
            }
        }
        if (rowsWaiting >= ROWS_AT_A_TIME) {
            flush();
        }
    }

    public boolean isEmpty() {
        return dayStarts.isEmpty();
    }

    /** Gives them back in batches of whole days, so that two files' values for one hour meet in the same batch. */
    public void forEachBatch(Consumer<ForecastBatch> consumer) {
        flush();
        for (Instant start = dayStarts.first(); start != null; ) {
            Instant end = MarketClock.startOf(MarketClock.dayOf(start).plusDays(DAYS_AT_A_TIME));
            ForecastBatch batch = new ForecastBatch();
            jdbc.query(
                    "select * from staged_vintage where hour_beginning >= ? and hour_beginning < ?",
                    (RowCallbackHandler)
                            row -> batch.add(new DaysAhead(row.getInt("days_ahead")), ForecastStore.forecast(row)),
                    Columns.timestamp(start),
                    Columns.timestamp(end));
            consumer.accept(batch);
            start = dayStarts.ceiling(end);
        }
    }

    private void flush() {
        if (!hasTable) {
            hasTable = true;
            jdbc.execute(
                    "create temporary table staged_vintage (like forecast_vintage) on commit drop; create index on staged_vintage (hour_beginning)");
        }
        waiting.forEach(
                (vintage, forecasts) -> ForecastStore.copyVintage(jdbc, "staged_vintage", vintage, forecasts, 0));
        waiting.clear();
        rowsWaiting = 0;
    }
}
