package org.headroom.uncertainty.backtest;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.VintageDays;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.RegionalHistory;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.ErrorEstimate;
import org.headroom.uncertainty.requirement.ErrorModel;
import org.headroom.uncertainty.requirement.MissingInput;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.RequirementWarnings;
import org.headroom.uncertainty.requirement.SizedHour;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/** One year's requirements by each method, beside the errors that came. */
public final class Backtest {
    /** One method's view of one hour in one region, which serves every percentile. */
    private record Sized(Instant hour, SizingMethod method, Region region, double errorMw, SizedHour sized) {
        BacktestHour at(Percentile percentile) {
            return BacktestHour.of(
                    hour,
                    method,
                    region,
                    percentile,
                    errorMw,
                    sized.level(region, percentile).requirementMw());
        }
    }

    private final BacktestScope scope;
    private final Set<Region> regions;
    private final List<Sized> sized = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    public Backtest(
            BacktestScope scope,
            HistoryDays history,
            VintageDays vintages,
            IntFunction<Optional<StatisticsVersion>> storedStatistics) {
        this.scope = scope;
        ScoredHours scored = new ScoredHours(scope, history);
        regions = scored.regions();
        warnings.addAll(scored.warnings());
        AnnualModel annual = new AnnualModel(null, new KnownStatistics(history, storedStatistics));
        Map<LocalDate, List<ScoredHours.Hour>> days = scored.byDay();
        for (SizingMethod method : scope.methods()) {
            replay(method, ErrorModels.of(method, annual, history, vintages, scope.percentiles()), days, history);
        }
        sized.sort(Comparator.comparing(Sized::hour));
    }

    private void replay(
            SizingMethod method, ErrorModel model, Map<LocalDate, List<ScoredHours.Hour>> days, HistoryDays history) {
        RequirementWarnings rowWarnings = new RequirementWarnings();
        Set<Warning> ofStatistics = new LinkedHashSet<>();
        days.forEach((day, hours) -> {
            ErrorEstimate estimate = model.estimate(day, scope.horizon(), RegionalHistory.dayAheadOf(history.on(day)));
            // Suspect hours come with each hour that rests on them.
            if (estimate.statistics() != null) {
                ofStatistics.addAll(estimate.statistics().statistics().warningsAt(scope.horizon()).stream()
                        .filter(warning -> !warning.hasCode(UncertaintyWarningCode.SUSPECT_HOURS))
                        .toList());
            }
            hours.forEach(hour -> size(method, estimate, hour, rowWarnings));
        });
        Stream.concat(ofStatistics.stream(), rowWarnings.warnings().stream())
                .forEach(warning -> warnings.add(warning.withDetail(method + ": " + warning.detail())));
    }

    private void size(
            SizingMethod method, ErrorEstimate estimate, ScoredHours.Hour scored, RequirementWarnings rowWarnings) {
        Instant hour = scored.past().hour();
        SizedHour everyRegion = new SizedHour(estimate, scored.past().forecasts());
        scored.errorMw().forEach((region, errorMw) -> {
            List<MissingInput> missingInputs = estimate.missingInput() == null
                    ? everyRegion.composite(region).missingInputs()
                    : List.of(noPreviousYear());
            missingInputs.forEach(missingInput ->
                    rowWarnings.withhold(missingInput, hour, region, UncertaintyProduct.at(scope.horizon())));
            if (missingInputs.isEmpty()) {
                rowWarnings.assume(everyRegion.composite(region), hour);
                sized.add(new Sized(hour, method, region, errorMw, everyRegion));
            }
        });
    }

    /** By hour, method, region and percentile. */
    public Stream<BacktestHour> hours() {
        return sized.stream().flatMap(hour -> scope.percentiles().stream().map(hour::at));
    }

    /** By method, region, percentile and part of the year. */
    public List<BacktestScore> scores(Breakdown by) {
        return scope.methods().stream()
                .flatMap(method -> regions.stream().flatMap(region -> scores(method, region, by).stream()))
                .toList();
    }

    private List<BacktestScore> scores(SizingMethod method, Region region, Breakdown by) {
        Map<Integer, List<Sized>> parts = sized.stream()
                .filter(hour -> hour.method == method && hour.region == region)
                .collect(Collectors.groupingBy(hour -> by.partOf(hour.hour), TreeMap::new, Collectors.toList()));
        List<BacktestScore> scores = new ArrayList<>();
        Map<Integer, BacktestScore> lower = new HashMap<>();
        for (Percentile percentile : scope.percentiles()) {
            parts.forEach((part, hours) -> {
                BacktestScore score = BacktestScore.of(
                        hours.stream().map(hour -> hour.at(percentile)).toList(),
                        by,
                        lower.get(part),
                        hours.get(0).sized.estimate().statistics());
                lower.put(part, score);
                scores.add(score);
            });
        }
        return scores;
    }

    public boolean isEmpty() {
        return sized.isEmpty();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private MissingInput noPreviousYear() {
        return new MissingInput(
                UncertaintyWarningCode.NO_STATISTICS,
                "There is neither history nor statistics for %1$s. Post its history, or enter them with PUT /statistics/%1$s."
                        .formatted(scope.year() - 1));
    }
}
