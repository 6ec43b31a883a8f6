package org.headroom.market.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.InvalidValueException;
import org.headroom.market.service.ClearingLists;
import org.headroom.market.service.SettlementService;
import org.headroom.market.settlement.SettlementLine;
import org.headroom.market.settlement.SettlementTotal;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What suppliers are paid for a day-ahead clearing, and for how real time differed from it. */
@RestController
@Tag(name = "Settlements")
class SettlementController {
    /**
     * What to settle.
     *
     * @param realTime The id of a real-time clearing. Repeat it for several. By default, each start time's newest that is not a rerun.
     * @param balancing Whether to settle real time too. By default true.
     * @param resource Only this resource.
     * @param makeWhole Whether to add each unit's day-ahead make-whole payment, as a line of its own. By default false.
     */
    record SettlementQuery(
            @Nullable List<UUID> realTime,
            @Parameter(example = "false") @Nullable Boolean balancing,
            @Nullable String resource,
            @Parameter(example = "false") @Nullable Boolean makeWhole) {}

    private final SettlementService settlements;
    private final ClearingLists lists;

    SettlementController(SettlementService settlements, ClearingLists lists) {
        this.settlements = settlements;
        this.lists = lists;
    }

    /**
     * Settle a day-ahead clearing. Rows come by hour, resource and product. If real-time intervals are missing or overlap, it is a 422 that names them.
     *
     * @param id The day-ahead clearing's id.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/settlement")
    Page<SettlementLine> listSettlementLines(
            @PathVariable UUID id,
            @ParameterObject SettlementQuery query,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RowFilter filter,
            @ParameterObject PageQuery page) {
        long snapshot = lists.snapshot(page);
        SettlementService.Settlement settled = settle(id, query, snapshot, period, filter);
        return page.page(settled.lines(), snapshot, line -> line.hourBeginning().toEpochMilli())
                .withWarnings(settled.warnings());
    }

    /**
     * Total a settlement. Each total is the exact sum of its lines.
     *
     * @param id The day-ahead clearing's id.
     * @param by Keep totals apart by this. Repeat it for two. By default there is one total.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/settlement/totals")
    Page<SettlementTotal> listSettlementTotals(
            @PathVariable UUID id,
            @ParameterObject SettlementQuery query,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RowFilter filter,
            @RequestParam(required = false) @Nullable List<SettlementTotal.Grouping> by,
            @ParameterObject PageQuery page) {
        long snapshot = lists.snapshot(page);
        SettlementService.Settlement settled = settle(id, query, snapshot, period, filter);
        return page.page(
                        SettlementTotal.of(settled.lines(), requireNonNullElse(by, List.of())).stream(),
                        snapshot,
                        total -> 0)
                .withWarnings(settled.warnings());
    }

    private SettlementService.Settlement settle(
            UUID id, SettlementQuery query, long snapshot, OptionalPeriodQuery period, RowFilter filter) {
        boolean balancing = requireNonNullElse(query.balancing, true);
        if (!balancing && query.realTime != null) {
            throw new InvalidValueException(
                    "realTime", "Without balancing, real time is not looked at. Leave one of the two out.");
        }
        SettlementService.Settlement all = settlements.settle(
                new SettlementService.Clearings(
                        id,
                        balancing ? requireNonNullElse(query.realTime, List.of()) : null,
                        snapshot,
                        requireNonNullElse(query.makeWhole, false)),
                period.period(),
                query.resource);
        return new SettlementService.Settlement(all.lines().filter(filter.settlementLines()), all.warnings());
    }
}
