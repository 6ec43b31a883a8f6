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
import org.headroom.uncertainty.service.RequirementInputs.Snapshot;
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
        Snapshot snapshot = snapshot(asOf, page);
        RequirementCalculator calculator = calculator(scope, snapshot, new ForecastBatch());
        return explained(
                calculator,
                page.overTime(
                        period.wholeHours(),
                        snapshot.revision(),
                        days -> calculator.calculate(days.hours(), inputs.forecasts(days, snapshot)),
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
        Snapshot snapshot = snapshot(asOf, page);
        RequirementCalculator calculator = calculator(scope, snapshot, batch);
        return explained(
                calculator,
                page.overTime(
                        given.span(),
                        snapshot.revision(),
                        days -> calculator.calculate(given.hoursWithin(days), given),
                        Requirement::hourBeginning));
    }

    /** Every row for the hours, or else a problem at the pointer, for callers that must not take a gap for zero. */
    public Complete complete(List<Instant> hours, RequirementScope scope, @Nullable Instant asOf, String pointer) {
        Snapshot snapshot = snapshot(asOf, PageQuery.FIRST);
        RequirementCalculator calculator = calculator(scope, snapshot, new ForecastBatch());
        List<Requirement> requirements = calculator.calculate(hours, day -> inputs.forecasts(day, snapshot));
        if (requirements.size()
                < hours.size() * scope.regions().size() * scope.products().size()) {
            throw ProblemException.missing(pointer, calculator.warnings());
        }
        return new Complete(
                requirements, calculator.warnings(), snapshot.stamp().recordedAt());
    }

    /** The snapshot that the first page saw. */
    private Snapshot snapshot(@Nullable Instant asOf, PageQuery page) {
        Optional<Stamp> newest = revisions.latest(null);
        Optional<Stamp> wanted = page.cursor() != null
                ? revisions.find(page.snapshotOr(() -> 0))
                : asOf != null ? revisions.latest(asOf) : newest;
        return new Snapshot(wanted.orElse(Stamp.NOTHING_STORED), newest.orElse(Stamp.NOTHING_STORED));
    }

    private RequirementCalculator calculator(RequirementScope scope, Snapshot snapshot, ForecastBatch given) {
        long revision = snapshot.revision();
        AnnualModel annual = new AnnualModel(scope.statisticsYear(), (year, day) -> inputs.statistics(year, snapshot));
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
