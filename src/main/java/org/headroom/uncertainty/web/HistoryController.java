package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.history.HistoryBatch;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.service.HistoryService;
import org.headroom.uncertainty.service.Receipt;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Statewide forecasts and actuals, from which statistics are computed. */
@RestController
@Tag(name = "History")
class HistoryController {
    private final HistoryService history;

    HistoryController(HistoryService history) {
        this.history = history;
    }

    /**
     * Store history. A row fills or replaces the values that it gives for its hour and component, and leaves the others.
     *
     * @return What was stored.
     */
    @PostMapping("/history")
    Receipt postHistory(Table<HistoryHour> table, IdempotencyKey key) {
        HistoryBatch batch = new HistoryBatch();
        Table.Reading reading = table.forEach(batch::add);
        return key.once(
                table.upload()::digest,
                Receipt.class,
                () -> Receipt.of(reading, batch.entries().span(), history.store(batch)));
    }

    /**
     * List history. Rows come by hour and then component, with their latest values.
     *
     * @param component Only these components. Repeat it for several.
     * @return A page of rows.
     */
    @GetMapping("/history")
    Page<HistoryHour> listHistory(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Component> component,
            @ParameterObject PageQuery page) {
        return page.overTime(
                period.period().wholeHours(),
                PageQuery.NO_SNAPSHOT,
                days -> history.find(days).stream()
                        .filter(hour -> Filters.allow(component, hour.component()))
                        .toList(),
                HistoryHour::hourBeginning);
    }
}
