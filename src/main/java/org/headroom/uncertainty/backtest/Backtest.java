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
import org.headroom.grid.HourTally;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.history.HistoryHour;
import org.headroom.uncertainty.requirement.AnnualModel;
import org.headroom.uncertainty.requirement.Caveats;
import org.headroom.uncertainty.requirement.Composite;
import org.headroom.uncertainty.requirement.ErrorModel;
import org.headroom.uncertainty.requirement.Gap;
import org.headroom.uncertainty.requirement.Outlook;
import org.headroom.uncertainty.requirement.PastHour;
import org.headroom.uncertainty.requirement.Percentile;
import org.headroom.uncertainty.requirement.SizingMethod;
import org.headroom.uncertainty.requirement.StatewideForecast;
import org.headroom.uncertainty.requirement.UncertaintyProduct;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/** One year's statewide requirements by each method, beside the errors that came. */
public final class Backtest {
    /** One method's view of one hour, which serves every percentile. */
    private record Sized(PastHour hour, SizingMethod method, Composite composite, Outlook outlook) {
        BacktestHour at(Percentile percentile) {
            return BacktestHour.of(
                    hour,
                    method,
                    percentile,
                    composite.requirementMw(outlook.multiplier().applyAsDouble(percentile)));
        }
    }

    private final BacktestScope scope;
    private final List<Sized> sized = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    public Backtest(
            BacktestScope scope, HistoryDays history, IntFunction<Optional<StatisticsVersion>> storedStatistics) {
        AnnualModel annual = new AnnualModel(null, new KnownStatistics(history, storedStatistics));
        this.scope = scope;
        Map<LocalDate, List<PastHour>> days = scoredHours(history);
        for (SizingMethod method : scope.methods()) {
            replay(method, ErrorModels.of(method, annual, history, scope.percentiles()), days, history);
        }
        sized.sort(Comparator.comparing(it -> it.hour.hour()));
    }

    /** Wind or solar with no row counts as none, as in a requirement. Load does not, unless the year has none at all. */
    private Map<LocalDate, List<PastHour>> scoredHours(HistoryDays history) {
        List<HistoryHour> rows = history.between(LocalDate.of(scope.year(), 1, 1), LocalDate.of(scope.year(), 12, 31));
        boolean hasLoad = rows.stream().anyMatch(row -> !row.component().isRenewable());
        List<PastHour> hours = PastHour.in(rows, scope.horizon()).stream()
                .filter(hour -> !hasLoad
                        || hour.forecasts().stream()
                                .anyMatch(it -> !it.component().isRenewable()))
                .toList();
        Set<Instant> scored = hours.stream().map(PastHour::hour).collect(Collectors.toSet());
        HourTally leftOut = new HourTally();
        Period.ofYear(scope.year()).hours().stream()
                .filter(hour -> !scored.contains(hour))
                .forEach(leftOut::add);
        leftOut.warning(
                        "INCOMPLETE_HISTORY",
                        "Not scored: %s. An hour needs the day-ahead forecast, the actual and the " + scope.horizon()
                                + " forecast of each component that it has. Post them to /history.")
                .ifPresent(warnings::add);
        if (!hasLoad && !hours.isEmpty()) {
            warnings.add(new Warning(
                    "NO_LOAD_HISTORY", "The year has no NET_LOAD history, so this scores wind and solar alone."));
        }
        return hours.stream()
                .collect(Collectors.groupingBy(
                        hour -> MarketClock.dayOf(hour.hour()), TreeMap::new, Collectors.toList()));
    }

    private void replay(
            SizingMethod method, ErrorModel model, Map<LocalDate, List<PastHour>> days, HistoryDays history) {
        Caveats caveats = new Caveats();
        Set<Warning> ofStatistics = new LinkedHashSet<>();
        days.forEach((day, hours) -> {
            Outlook outlook = model.outlook(day, scope.horizon(), StatewideForecast.in(history.on(day)));
            // Suspect hours come with each hour that rests on them.
            if (outlook.statistics() != null) {
                ofStatistics.addAll(outlook.statistics().statistics().warningsAt(scope.horizon()).stream()
                        .filter(warning -> !warning.code().equals("SUSPECT_HOURS"))
                        .toList());
            }
            for (PastHour hour : hours) {
                Composite composite = Composite.of(outlook, hour.forecasts());
                List<Gap> gaps = outlook.gap() == null ? composite.gaps() : List.of(noPreviousYear());
                gaps.forEach(
                        gap -> caveats.withhold(gap, hour.hour(), Region.NYCA, UncertaintyProduct.at(scope.horizon())));
                if (gaps.isEmpty()) {
                    caveats.assume(composite, hour.hour());
                    sized.add(new Sized(hour, method, composite, outlook));
                }
            }
        });
        Stream.concat(ofStatistics.stream(), caveats.warnings().stream())
                .forEach(warning -> warnings.add(new Warning(warning.code(), method + ": " + warning.detail())));
    }

    /** By hour, method and percentile. */
    public Stream<BacktestHour> hours() {
        return sized.stream().flatMap(hour -> scope.percentiles().stream().map(hour::at));
    }

    /** By method, percentile and part of the year. */
    public List<BacktestScore> scores(Breakdown by) {
        List<BacktestScore> scores = new ArrayList<>();
        for (SizingMethod method : scope.methods()) {
            Map<Integer, List<Sized>> parts = sized.stream()
                    .filter(hour -> hour.method == method)
                    .collect(Collectors.groupingBy(
                            hour -> by.partOf(hour.hour.hour()), TreeMap::new, Collectors.toList()));
            Map<Integer, BacktestScore> lower = new HashMap<>();
            for (Percentile percentile : scope.percentiles()) {
                parts.forEach((part, hours) -> {
                    BacktestScore score = BacktestScore.of(
                            hours.stream().map(hour -> hour.at(percentile)).toList(),
                            by,
                            lower.get(part),
                            hours.get(0).outlook.statistics());
                    lower.put(part, score);
                    scores.add(score);
                });
            }
        }
        return scores;
    }

    public boolean isEmpty() {
        return sized.isEmpty();
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private Gap noPreviousYear() {
        return new Gap(
                "NO_STATISTICS",
                "There is neither history nor statistics for %1$s. Post its history, or enter them with PUT /statistics/%1$s."
                        .formatted(scope.year() - 1));
    }
}
