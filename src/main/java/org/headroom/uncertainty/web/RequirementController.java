package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.requirement.RequirementScope;
import org.headroom.uncertainty.service.RequirementService;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Hourly uncertainty reserve requirements for five regions and three products. */
@RestController
@Tag(name = "Requirements")
class RequirementController {
    private final RequirementService requirements;

    RequirementController(RequirementService requirements) {
        this.requirements = requirements;
    }

    /**
     * List requirements. Rows come by hour, region and product. A row that lacks load or statistics is withheld and the
     * warnings say why; if none is left the answer is 422.
     *
     * @return A page of rows.
     */
    @GetMapping("/requirements")
    Page<RequirementRow> listRequirements(
            @ParameterObject PeriodQuery period,
            @ParameterObject RequirementQuery query,
            @ParameterObject PageQuery page) {
        return requirements
                .stored(period.period(), query.scope(), query.moment(), page)
                .map(RequirementRow::of);
    }

    /**
     * Try a forecast. Gives the requirements for the posted hours from the posted day-ahead rows alone, with the stored statistics, history and
     * earlier vintages. It stores nothing.
     *
     * @return A page of rows.
     */
    @PostMapping("/requirements/what-if")
    Page<RequirementRow> tryForecast(
            Table<ZonalForecast> table, @ParameterObject RequirementQuery query, @ParameterObject PageQuery page) {
        RequirementScope scope = query.scope();
        PostedRows<ForecastBatch> rows = PostedRows.ofForecasts(table);
        return requirements
                .whatIf(rows.batch(), scope, query.moment(), page)
                .map(RequirementRow::of)
                .withWarnings(rows.warnings());
    }
}
