package org.headroom.uncertainty.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.headroom.platform.access.Needs;
import org.headroom.platform.access.Role;
import org.headroom.platform.http.Routes;
import org.headroom.platform.idempotency.IdempotencyKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.table.Table;
import org.headroom.uncertainty.service.StatisticsService;
import org.headroom.uncertainty.statistics.AnnualStatistics;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.PublishedStatistics;
import org.headroom.uncertainty.statistics.StatisticsMethod;
import org.headroom.uncertainty.store.StatisticsStore.StatisticsSummary;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A year's forecast errors by component, horizon and bin, kept as versions that never change. */
@RestController
@Tag(name = "Statistics")
class StatisticsController {
    private final StatisticsService statistics;

    StatisticsController(StatisticsService statistics) {
        this.statistics = statistics;
    }

    /**
     * Compute a year's statistics. The statistics are measured from the stored history and become the year's newest version.
     *
     * @return The new version.
     */
    @PostMapping("/statistics")
    @Needs(Role.ADMINISTER)
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Statistics> computeStatistics(@RequestBody StatisticsRequest request, IdempotencyKey key) {
        StatisticsMethod method = request.method();
        Statistics made = key.once(() -> request, Statistics.class, () -> Statistics.of(statistics.compute(method)));
        return ResponseEntity.created(Routes.location("/statistics/" + made.year() + "?version=" + made.version()))
                .body(made);
    }

    /**
     * Enter a year's statistics as published. The rows are the whole of a new version, unless they equal the newest.
     *
     * @param year The calendar year that they describe.
     * @return The year's newest version.
     */
    @PutMapping("/statistics/{year}")
    @Needs(Role.ADMINISTER)
    Statistics enterStatistics(
            @PathVariable @Parameter(example = "2025") int year, Table<ErrorStatistic> table, IdempotencyKey key) {
        PublishedStatistics published = new PublishedStatistics(year);
        Table.Reading reading = table.forEach(published::add);
        AnnualStatistics entered = published.build();
        return key.once(
                table.upload()::digest,
                Statistics.class,
                () -> Statistics.of(statistics.enter(entered), reading.warnings()));
    }

    /**
     * Get a year's statistics. As CSV it gives the items, in the form that PUT takes.
     *
     * @param year The calendar year that they describe.
     * @param version By default, the newest.
     * @return The version.
     */
    @GetMapping("/statistics/{year}")
    Statistics getStatistics(
            @PathVariable @Parameter(example = "2025") int year,
            @RequestParam(required = false) @Nullable Integer version) {
        return Statistics.of(statistics.find(year, version));
    }

    /**
     * List versions of statistics. Every year's are given, oldest first.
     *
     * @return A page of rows.
     */
    @GetMapping("/statistics")
    Page<StatisticsSummary> listStatistics(@ParameterObject PageQuery page) {
        return statistics.list(page);
    }
}
