package org.headroom.uncertainty.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.list.PeriodQuery;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.backtest.BacktestHour;
import org.headroom.uncertainty.backtest.BacktestScope;
import org.headroom.uncertainty.backtest.BacktestScore;
import org.headroom.uncertainty.backtest.Breakdown;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.service.BacktestService;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** How well each method's requirements would have covered a past year's errors. */
@RestController
@Tag(name = "Backtests")
class BacktestController {
    /**
     * What to replay.
     *
     * @param year The calendar year, in New York time.
     * @param horizon By default DAY_AHEAD.
     * @param percentile As a fraction. Repeat it for several, up to 20. By default 0.95.
     * @param method Repeat it for several. By default ANNUAL.
     * @param region The region whose own error is set against its own requirement. Repeat it for several. By default NYCA.
     * @param asOf Use what was stored at this instant, epoch milliseconds or end of a market day. By default, now.
     */
    record BacktestQuery(
            @Parameter(required = true, example = "2026") @Nullable
            Integer year,

            @Nullable Horizon horizon,
            @Nullable List<Double> percentile,
            @Nullable List<SizingMethod> method,
            @Nullable List<Region> region,
            @Nullable String asOf) {

        @Nullable
        Instant moment() {
            return PeriodQuery.moment("asOf", asOf);
        }

        BacktestScope scope() {
            if (year == null) {
                throw new ProblemException(
                        ProblemType.UNREADABLE, Fault.at("/year", "year is required. Give one, such as 2025."));
            }
            return new BacktestScope(
                    year,
                    requireNonNullElse(horizon, Horizon.DAY_AHEAD),
                    requireNonNullElse(method, List.of(SizingMethod.ANNUAL)),
                    region == null || region.isEmpty() ? List.of(Region.NYCA) : region,
                    percentile == null
                            ? List.of(Percentile.NYISO)
                            : percentile.stream().map(Percentile::new).toList());
        }
    }

    private final BacktestService backtests;

    BacktestController(BacktestService backtests) {
        this.backtests = backtests;
    }

    /**
     * Score a year. Each day is sized only from whole days up to two days before it. Rows come by method, region, rising percentile and part of the year.
     *
     * @param by A row for the whole YEAR, for each MONTH or for each HOUR of the day.
     * @return A page of rows.
     */
    @GetMapping("/backtests")
    Page<BacktestScore> listBacktestScores(
            @ParameterObject BacktestQuery query,
            @RequestParam(defaultValue = "YEAR") Breakdown by,
            @ParameterObject PageQuery page) {
        return backtests.scores(query.scope(), by, query.moment(), page);
    }

    /**
     * List a backtest's hours. Rows come by hour, method, region and percentile.
     *
     * @return A page of rows.
     */
    @GetMapping("/backtests/hours")
    Page<BacktestHour> listBacktestHours(@ParameterObject BacktestQuery query, @ParameterObject PageQuery page) {
        return backtests.hours(query.scope(), query.moment(), page);
    }
}
