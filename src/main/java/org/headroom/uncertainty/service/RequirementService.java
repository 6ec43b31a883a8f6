package org.headroom.uncertainty.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.backtest.ErrorModels;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.ForecastBatch;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.Requirement;
import org.headroom.uncertainty.requirement.RequirementCalculator;
import org.headroom.uncertainty.requirement.RequirementScope;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.headroom.uncertainty.store.ForecastStore;
import org.headroom.uncertainty.store.RevisionLog;
import org.headroom.uncertainty.store.StatisticsStore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Works requirements out on request. They are never stored, so they cannot go stale. */
@Service
public class RequirementService {
    /**
     * Requirements of which none was withheld.
     *
     * @param asOf a moment that gives these same figures again
     */
    public record Complete(List<Requirement> requirements, List<Warning> warnings, Instant asOf) {}

    private final ForecastStore forecasts;
    private final ForecastService vintages;
    private final StatisticsStore statistics;
    private final HistoryService history;
    private final RevisionLog revisions;

    RequirementService(
            ForecastStore forecasts,
            ForecastService vintages,
            StatisticsStore statistics,
            HistoryService history,
            RevisionLog revisions) {
        this.history = history;
        this.forecasts = forecasts;
        this.vintages = vintages;
        this.statistics = statistics;
        this.revisions = revisions;
    }

    /** For every hour that the period touches, from what was stored as of a moment, or now. */
    public Page<Requirement> stored(Period period, RequirementScope scope, @Nullable Instant asOf, PageQuery page) {
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        RequirementCalculator calculator = calculator(scope, revision, new ForecastBatch());
        return explained(
                calculator,
                page.overTime(
                        period.wholeHours(),
                        revision,
                        days -> calculator.calculate(days.hours(), forecasts.find(days.wholeDays(), revision)),
                        Requirement::hourBeginning));
    }

    /** For the hours of the batch's day-ahead forecasts, in place of the stored ones. Its earlier vintages revise those stored. */
    public Page<Requirement> whatIf(
            ForecastBatch batch, RequirementScope scope, @Nullable Instant asOf, PageQuery page) {
        HourlyTable<ComponentForecast> given = batch.dayAhead();
        if (given.isEmpty()) {
            throw new InvalidValueException(
                    "", "Every row is of an earlier vintage. Add the day-ahead forecast, with daysAhead 1 or empty.");
        }
        long revision = page.snapshotOr(() -> revisions.inForce(asOf));
        RequirementCalculator calculator = calculator(scope, revision, batch);
        return explained(
                calculator,
                page.overTime(
                        given.span(),
                        revision,
                        days -> calculator.calculate(given.hoursWithin(days), given),
                        Requirement::hourBeginning));
    }

    /** Every row for the hours, or else a problem at the pointer, for callers that must not take a gap for zero. */
    public Complete complete(List<Instant> hours, RequirementScope scope, @Nullable Instant asOf, String pointer) {
        long revision = revisions.inForce(asOf);
        RequirementCalculator calculator = calculator(scope, revision, new ForecastBatch());
        List<Requirement> requirements = new ArrayList<>();
        hours.stream()
                .collect(Collectors.groupingBy(MarketClock::dayOf, TreeMap::new, Collectors.toList()))
                .forEach((day, ofDay) ->
                        requirements.addAll(calculator.calculate(ofDay, forecasts.find(Period.ofDay(day), revision))));
        if (requirements.size()
                < hours.size() * scope.regions().size() * scope.products().size()) {
            throw ProblemException.missing(pointer, calculator.warnings());
        }
        return new Complete(requirements, calculator.warnings(), revisions.recordedAt(revision));
    }

    private RequirementCalculator calculator(RequirementScope scope, long revision, ForecastBatch given) {
        Map<Integer, Optional<StatisticsVersion>> byYear = new HashMap<>();
        AnnualModel annual = new AnnualModel(
                scope.statisticsYear(),
                (year, day) -> byYear.computeIfAbsent(year, first -> statistics.latest(year, revision)));
        return new RequirementCalculator(
                scope,
                ErrorModels.of(
                        scope.method(),
                        annual,
                        history.daysAt(revision),
                        vintages.vintagesAt(revision, given),
                        List.of(scope.percentile())));
    }

    private static Page<Requirement> explained(RequirementCalculator calculator, Page<Requirement> page) {
        List<Warning> warnings = calculator.warnings();
        if (page.items().isEmpty() && !warnings.isEmpty()) {
            throw ProblemException.missing("", warnings);
        }
        return page.withWarnings(warnings);
    }
}
