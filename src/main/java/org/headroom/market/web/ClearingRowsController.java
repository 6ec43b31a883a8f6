package org.headroom.market.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.headroom.market.Market;
import org.headroom.market.report.ConstraintRow;
import org.headroom.market.report.PriceRow;
import org.headroom.market.report.ScheduleRow;
import org.headroom.market.service.ClearingLists;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Stored prices and schedules as flat rows, from one clearing or from a market's newest. */
@RestController
@Tag(name = "Prices and schedules")
class ClearingRowsController {
    private final ClearingLists lists;

    ClearingRowsController(ClearingLists lists) {
        this.lists = lists;
    }

    /**
     * List a clearing's prices. Rows come by time, zone and product, and each explains itself.
     *
     * @param id The clearing's id.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/prices")
    Page<PriceRow> listClearingPrices(
            @PathVariable UUID id,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RowFilter filter,
            @ParameterObject PageQuery page) {
        return lists.prices(lists.ofClearing(id, period.period()), filter.prices(), page);
    }

    /**
     * List how a clearing's reserve requirements cleared. Rows come by time, region and product.
     *
     * @param id The clearing's id.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/constraints")
    Page<ConstraintRow> listClearingConstraints(
            @PathVariable UUID id, @ParameterObject OptionalPeriodQuery period, @ParameterObject PageQuery page) {
        return lists.constraints(id, period.period(), page);
    }

    /**
     * List a clearing's schedules. Rows come by time, resource and product. Schedules of zero are left out.
     *
     * @param id The clearing's id.
     * @param resource Only this resource's.
     * @return A page of rows.
     */
    @GetMapping("/clearings/{id}/schedules")
    Page<ScheduleRow> listClearingSchedules(
            @PathVariable UUID id,
            @ParameterObject OptionalPeriodQuery period,
            @ParameterObject RowFilter filter,
            @RequestParam(required = false) @Nullable String resource,
            @ParameterObject PageQuery page) {
        return lists.schedules(lists.ofClearing(id, period.period()), filter.schedules(resource), page);
    }

    /**
     * List a market's prices. For each start time they come from the newest clearing that is not a rerun.
     *
     * @param market Which market.
     * @return A page of rows.
     */
    @GetMapping("/prices")
    Page<PriceRow> listPrices(
            @RequestParam @Parameter(example = "REAL_TIME") Market market,
            @ParameterObject PeriodQuery period,
            @ParameterObject RowFilter filter,
            @ParameterObject PageQuery page) {
        return lists.prices(lists.newest(market, period.period(), page), filter.prices(), page);
    }

    /**
     * List a market's schedules. For each start time they come from the newest clearing that is not a rerun. Schedules of
     * zero are left out.
     *
     * @param market Which market.
     * @param resource Only this resource's.
     * @return A page of rows.
     */
    @GetMapping("/schedules")
    Page<ScheduleRow> listSchedules(
            @RequestParam @Parameter(example = "REAL_TIME") Market market,
            @ParameterObject PeriodQuery period,
            @ParameterObject RowFilter filter,
            @RequestParam(required = false) @Nullable String resource,
            @ParameterObject PageQuery page) {
        return lists.schedules(lists.newest(market, period.period(), page), filter.schedules(resource), page);
    }
}
