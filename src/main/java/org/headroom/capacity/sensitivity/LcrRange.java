package org.headroom.capacity.sensitivity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.search.LcrSearch;
import org.headroom.grid.Quantities;

/**
 * How far one LCR moved over the base and some scenarios. Runs that failed or were infeasible are left out.
 *
 * @param method The method that found the LCRs.
 * @param useFloors Whether the floors applied.
 * @param changes ALL the scenarios, or those that change only GENERATION.
 * @param locality The locality's name.
 * @param runs How many runs it covers.
 * @param lowestLcr The lowest LCR in those runs, as a share of peak.
 * @param highestLcr The highest LCR in those runs, as a share of peak.
 * @param lcrRange highestLcr less lowestLcr.
 * @param rangeMw How far the locality's requirement ranged, in MW.
 */
public record LcrRange(
        LcrSearch.LcrMethod method,
        boolean useFloors,
        Scope changes,
        String locality,
        int runs,
        double lowestLcr,
        double highestLcr,
        double lcrRange,
        double rangeMw) {
    public enum Scope {
        ALL,
        GENERATION
    }

    private record Variant(LcrSearch.LcrMethod method, boolean useFloors) {}

    public static List<LcrRange> of(List<SensitivityRun> runs, List<Scenario> scenarios, List<Locality> localities) {
        Set<String> others = scenarios.stream()
                .filter(scenario -> !scenario.changesOnlyGeneration())
                .map(Scenario::name)
                .collect(Collectors.toSet());
        List<LcrRange> ranges = new ArrayList<>();
        runs.stream()
                .filter(run -> requireNonNullElse(run.feasible(), false))
                .collect(Collectors.groupingBy(
                        run -> new Variant(run.method(), run.useFloors()), LinkedHashMap::new, Collectors.toList()))
                .forEach((variant, feasible) -> {
                    for (Scope changes : Scope.values()) {
                        List<SensitivityRun> counted = feasible.stream()
                                .filter(run -> changes == Scope.ALL || !others.contains(run.scenario()))
                                .toList();
                        if (!counted.isEmpty()) {
                            localities.forEach(locality -> ranges.add(of(variant, changes, locality, counted)));
                        }
                    }
                });
        return ranges;
    }

    private static LcrRange of(Variant variant, Scope changes, Locality locality, List<SensitivityRun> runs) {
        DoubleSummaryStatistics lcrs = runs.stream()
                .mapToDouble(run -> requireNonNull(requireNonNull(run.lcrs()).get(locality.name())))
                .summaryStatistics();
        double range = lcrs.getMax() - lcrs.getMin();
        return new LcrRange(
                variant.method,
                variant.useFloors,
                changes,
                locality.name(),
                runs.size(),
                Quantities.round(lcrs.getMin()),
                Quantities.round(lcrs.getMax()),
                Quantities.round(range),
                Quantities.round(range * locality.peakLoadMw()));
    }
}
