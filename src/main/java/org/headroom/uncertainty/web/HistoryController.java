package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.service.HistoryService;
import org.headroom.uncertainty.service.Receipt;
import org.headroom.uncertainty.store.Correction;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Forecasts and actuals for the state and its zones, from which errors are measured. */
@RestController
@Tag(name = "History")
class HistoryController {
    private final HistoryService history;

    HistoryController(HistoryService history) {
        this.history = history;
    }

    /**
     * Store history. A row fills or replaces the values that it gives for its hour, component and zone, and leaves the others. The earlier values are
     * kept, for asOf. A statewide value that is not given is the sum of the zones. A value that cannot be right is left out, with a warning. A sheet of load may instead have hourBeginning and a column for each zone.
     *
     * @param field For a sheet with a column for each zone, what its values are.
     * @return What was stored.
     */
    @PostMapping("/history")
    Receipt postHistory(
            Table<HistoryHour> table,
            @RequestParam(required = false) @Nullable HistoryField field,
            IdempotencyKey key) {
        PostedRows<HistoryBatch> rows = PostedRows.ofHistory(table, field);
        return key.once(
                table.upload()::digest,
                Receipt.class,
                () -> rows.receipt(history.store(rows.batch(), rows.findings())));
    }

    /**
     * Remove history. Statistics that were computed from it stay as they are until they are computed again. An asOf before the
     * removal still gives it.
     *
     * @param zone Only these zones, and the statewide sums that they were part of. Repeat it for several. By default, the state and every zone.
     * @param component Only these components. Repeat it for several.
     * @param field Only these values, such as actualMw, leaving the rest of each row. Repeat it for several.
     * @return What was removed, as GET /corrections lists it.
     */
    @DeleteMapping("/history")
    Correction deleteHistory(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Zone> zone,
            @RequestParam(required = false) @Nullable List<Component> component,
            @RequestParam(required = false) @Nullable List<HistoryField> field,
            IdempotencyKey key) {
        Period hours = period.period().wholeHours();
        return key.once(() -> "", Correction.class, () -> history.remove(hours, zone, component, field));
    }

    /**
     * List history. Rows come by hour, component and zone.
     *
     * @param component Only these components. Repeat it for several.
     * @param zone The rows of these zones. Repeat it for several. By default, the statewide rows alone.
     * @param asOf History as it stood at this instant, epoch milliseconds or end of a market day. By default, now.
     * @return A page of rows.
     */
    @GetMapping("/history")
    Page<HistoryHour> listHistory(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Component> component,
            @RequestParam(required = false) @Nullable List<Zone> zone,
            @RequestParam(required = false) @Nullable String asOf,
            @ParameterObject PageQuery page) {
        return history.list(period.period().wholeHours(), zone, component, PeriodQuery.moment("asOf", asOf), page);
    }
}
