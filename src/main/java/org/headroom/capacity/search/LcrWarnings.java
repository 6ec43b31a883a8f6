package org.headroom.capacity.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.headroom.adequacy.simulation.Estimate;
import org.headroom.adequacy.system.SystemWarnings;
import org.headroom.capacity.CapacityWarningCode;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.CapacityCost;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.grid.WarningCode;

/** Gathers the warnings about a study's LCRs. */
final class LcrWarnings {
    /** A forecast peak and a load shape's differ by a few percent. A ratio this large is a mistake. */
    private static final double PEAK_RATIO = 1.25;

    private final LcrProblem problem;
    private final List<Warning> warnings = new ArrayList<>();

    LcrWarnings(LcrProblem problem) {
        this.problem = problem;
    }

    List<Warning> all() {
        return List.copyOf(warnings);
    }

    void add(Warning warning) {
        warnings.add(warning);
    }

    void ofOutcome(LcrSearch.LcrMethod method, boolean feasible, double gap, boolean rounded) {
        addIf(
                !problem.areas().fit(problem.lowest()),
                CapacityWarningCode.FLOORS_EXCEED_TOTAL,
                "The floors add up to more than the whole state holds at this IRM. The LCRs given are under them.");
        addIf(
                !feasible,
                CapacityWarningCode.INFEASIBLE,
                switch (method) {
                    case OPTIMIZED ->
                        "No LCRs meet the criterion and the floors at this IRM. Those given are the most reliable, to within 1% of LOLE.";
                    case PROPORTIONAL ->
                        "This method starts from the localities as found, which fail the criterion at this IRM. Other LCRs may not: try OPTIMIZED.";
                    case GIVEN -> "These LCRs do not meet the criterion at this IRM.";
                });
        addIf(
                method == LcrSearch.LcrMethod.OPTIMIZED
                        && gap > Stage.full(problem.precision()).tolerance().share(),
                CapacityWarningCode.NOT_PROVEN,
                problem.model().needsDispatch()
                        ? "With storage, demand response, emergency steps or tie groups, the search cannot show that no nearby LCRs are cheaper. These are the best it found, and their LOLE is the full simulation's."
                        : "The search reached its limit on work before it could show that no nearby LCRs are 0.01% cheaper. These are the best it found"
                                + (feasible && Double.isFinite(gap)
                                        ? ", and none is %s%% cheaper."
                                                .formatted(Quantities.plain(Math.ceil(gap * 1e5) / 1e3))
                                        : "."));
        addIf(
                feasible && !rounded,
                CapacityWarningCode.NO_ROUNDED_LCRS,
                "No neighbouring LCRs in steps of 0.1% meet the criterion and the floors.");
    }

    void ofGiven(List<LcrResult.LocalityResult> localities) {
        Warning.naming(
                        CapacityWarningCode.UNDER_FLOOR,
                        "LCR(s) given are under their floor",
                        localities.stream()
                                .filter(it -> it.lcr() < it.floor() && !it.atFloor())
                                .map(LcrResult.LocalityResult::name)
                                .toList())
                .ifPresent(warnings::add);
    }

    void ofSampling(SearchResult solution, boolean feasible, List<LcrResult.SeedResult> seeds) {
        Estimate lole = solution.lole();
        Double wantedError = problem.precision().relativeError();
        addIf(
                problem.precision().isTooFew(solution.sample().years(), lole),
                CapacityWarningCode.FEW_LOSSES,
                "So few years hold too few losses to judge the criterion, and the LOLE given is biased low, because the search was fitted to this sample. Simulate more years.");
        addIf(
                wantedError != null
                        && lole.standardError() > 1.1 * wantedError * Math.max(lole.mean(), problem.limit()),
                CapacityWarningCode.ERROR_NOT_REACHED,
                "The standard error is above the relativeError asked for. Raise years.");
        addIf(
                feasible && seeds.stream().anyMatch(it -> missesClearly(it.reliability(), lole)),
                CapacityWarningCode.FAILED_CHECK,
                "On a fresh seed these LCRs miss the criterion by more than sampling explains. Simulate more years.");
    }

    void ofInputs(CapacityCost cost, Map<String, Double> adjustmentsMw) {
        Areas areas = problem.areas();
        checkPeak(Areas.STATE, areas.state().peakLoadMw(), problem.system().internalZoneNames());
        areas.localities().forEach(it -> checkPeak(it.name(), it.peakLoadMw(), it.zones()));
        warnings.addAll(cost.warnings());
        warnings.addAll(SystemWarnings.of(problem.system(), adjustmentsMw));
    }

    private boolean missesClearly(Estimate check, Estimate searched) {
        return check.mean() > problem.limit() + 3 * Math.hypot(check.standardError(), searched.standardError());
    }

    private void checkPeak(String area, double givenMw, List<String> zones) {
        double storedMw = problem.system().peakLoadMw(zones);
        addIf(
                givenMw > PEAK_RATIO * storedMw || storedMw > PEAK_RATIO * givenMw,
                CapacityWarningCode.PEAK_DIFFERS,
                "The peakLoadMw of %s is %s, but its load in the system peaks at %s. Check both."
                        .formatted(area, Quantities.plain(givenMw), Quantities.plain(Quantities.round(storedMw))));
    }

    private void addIf(boolean condition, WarningCode code, String detail) {
        if (condition) {
            warnings.add(new Warning(code, detail));
        }
    }
}
