package org.headroom.uncertainty.service;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.headroom.grid.InvalidValueException;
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
import org.headroom.uncertainty.store.RevisionLog;
import org.headroom.uncertainty.store.RevisionLog.Stamp;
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

    private final RequirementInputs inputs;
    private final ForecastService vintages;

    private final HistoryService history;
    private final RevisionLog revisions;

    RequirementService(
            RequirementInputs inputs, ForecastService vintages, HistoryService history, RevisionLog revisions) {

        this.history = history;
        this.inputs = inputs;
        this.vintages = vintages;

        this.revisions = revisions;
    }

    /** For every hour that the period touches, from what was stored as of a moment, or now. */
    public Page<Requirement> stored(Period period, RequirementScope scope, @Nullable Instant asOf, PageQuery page) {
        Stamp stamp = stamp(asOf, page);
        RequirementCalculator calculator = calculator(scope, stamp, new ForecastBatch());
        return explained(
                calculator,
                page.overTime(
                        period.wholeHours(),
                        stamp.revision(),
                        days -> calculator.calculate(days.hours(), inputs.forecasts(days, stamp)),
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
        Stamp stamp = stamp(asOf, page);
        RequirementCalculator calculator = calculator(scope, stamp, batch);
        return explained(
                calculator,
                page.overTime(
                        given.span(),
                        stamp.revision(),
                        days -> calculator.calculate(given.hoursWithin(days), given),
                        Requirement::hourBeginning));
    }

    /** Every row for the hours, or else a problem at the pointer, for callers that must not take a gap for zero. */
    public Complete complete(List<Instant> hours, RequirementScope scope, @Nullable Instant asOf, String pointer) {
        Stamp stamp = stamp(asOf, PageQuery.FIRST);
        RequirementCalculator calculator = calculator(scope, stamp, new ForecastBatch());
        List<Requirement> requirements = calculator.calculate(hours, day -> inputs.forecasts(day, stamp));
        if (requirements.size()
                < hours.size() * scope.regions().size() * scope.products().size()) {
            throw ProblemException.missing(pointer, calculator.warnings());
        }
        return new Complete(requirements, calculator.warnings(), stamp.recordedAt());
    }

    /** That which the first page saw. */
    private Stamp stamp(@Nullable Instant asOf, PageQuery page) {
        Optional<Stamp> stamp =
                page.cursor() == null ? revisions.latest(asOf) : revisions.find(page.snapshotOr(() -> 0));
        return stamp.orElse(Stamp.NOTHING_STORED);
    }

    private RequirementCalculator calculator(RequirementScope scope, Stamp stamp, ForecastBatch given) {
        long revision = stamp.revision();
        AnnualModel annual = new AnnualModel(scope.statisticsYear(), (year, day) -> inputs.statistics(year, stamp));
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
