package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.headroom.platform.list.Filters;
import org.headroom.platform.list.OptionalPeriodQuery;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.report.QualityRow;
import org.headroom.uncertainty.service.QualityService;
import org.headroom.uncertainty.store.Correction;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What is wrong with the stored history and forecasts, and what has been removed from them. */
@RestController
@Tag(name = "Data quality")
class QualityController {
    private final QualityService quality;

    QualityController(QualityService quality) {
        this.quality = quality;
    }

    /**
     * Report on data quality. Lists the gaps, the hours left out and the suspect values of history and forecasts, in time order. Read it
     * before computing a year's statistics.
     *
     * @param component Only these components. Repeat it for several.
     * @param effect Only gaps, only what was left out, or only suspect values. Repeat it for several.
     * @return A page of rows. With none, the period is whole and nothing in it looks wrong.
     */
    @GetMapping("/quality-report")
    Page<QualityRow> getQualityReport(
            @ParameterObject PeriodQuery period,
            @RequestParam(required = false) @Nullable List<Component> component,
            @RequestParam(required = false) @Nullable List<DataFault.Effect> effect,
            @ParameterObject PageQuery page) {
        return page.page(quality.report(period.period().wholeHours()).stream()
                .filter(row -> Filters.allow(component, row.component()) && Filters.allow(effect, row.effect()))
                .toList());
    }

    /**
     * List corrections. Gives the requests that removed history or forecasts of the period, oldest first.
     *
     * @return A page of rows.
     */
    @GetMapping("/corrections")
    Page<Correction> listCorrections(@ParameterObject OptionalPeriodQuery period, @ParameterObject PageQuery page) {
        return quality.corrections(period.period(), page);
    }
}
