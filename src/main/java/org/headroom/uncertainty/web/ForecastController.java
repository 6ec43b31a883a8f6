package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ForecastField;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.service.ForecastService;
import org.headroom.uncertainty.service.Receipt;
import org.headroom.uncertainty.store.Correction;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Day-ahead forecasts by zone, on which requirements are sized, and their earlier vintages. */
@RestController
@Tag(name = "Forecasts")
class ForecastController {
    private final ForecastService forecasts;

    ForecastController(ForecastService forecasts) {
        this.forecasts = forecasts;
    }

    /**
     * Store forecasts. A row revises its hour, zone, component and daysAhead. The earlier value is kept, for asOf. A value that cannot be right is
     * left out, with a warning. A sheet may instead have hourBeginning and a column for each zone.
     *
     * @return What was stored.
     */
    @PostMapping("/forecasts")
    Receipt postForecasts(Table<ZonalForecast> table, IdempotencyKey key) {
        PostedRows<ForecastBatch> rows = PostedRows.ofForecasts(table);
        return key.once(
                table.upload()::digest,
                Receipt.class,
                () -> rows.receipt(forecasts.store(rows.batch(), rows.findings())));
    }

    /**
     * Remove forecasts. An asOf before the removal still gives them.
     *
     * @param zone Only these zones. Repeat it for several.
     * @param component Only these components. Repeat it for several.
     * @param field With capacityMw, only that value. By default, whole rows.
     * @param daysAhead Which vintage to remove. By default 1, the day-ahead forecast.
     * @return What was removed, as GET /corrections lists it.
     */
    @DeleteMapping("/forecasts")
    Correction deleteForecasts(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Zone> zone,
            @RequestParam(required = false) @Nullable List<Component> component,
            @RequestParam(required = false) @Nullable ForecastField field,
            @RequestParam(required = false) @Nullable Integer daysAhead,
            IdempotencyKey key) {
        Period hours = period.period().wholeHours();
        return key.once(
                () -> "",
                Correction.class,
                () -> forecasts.remove(hours, DaysAhead.orOne(daysAhead), zone, component, field));
    }

    /**
     * List forecasts. Rows come by hour, component and zone.
     *
     * @param zone Only these zones. Repeat it for several.
     * @param component Only these components. Repeat it for several.
     * @param asOf The forecasts as they stood at this instant, epoch milliseconds or end of a market day. By default, now.
     * @param daysAhead Which vintage to list. By default 1, the day-ahead forecast.
     * @return A page of rows.
     */
    @GetMapping("/forecasts")
    Page<ZonalForecast> listForecasts(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Zone> zone,
            @RequestParam(required = false) @Nullable List<Component> component,
            @RequestParam(required = false) @Nullable String asOf,
            @RequestParam(required = false) @Nullable Integer daysAhead,
            @ParameterObject PageQuery page) {
        return forecasts.list(
                period.period().wholeHours(),
                DaysAhead.orOne(daysAhead),
                PeriodQuery.moment("asOf", asOf),
                row -> Filters.allow(zone, row.zone()) && Filters.allow(component, row.component()),
                page);
    }
}
