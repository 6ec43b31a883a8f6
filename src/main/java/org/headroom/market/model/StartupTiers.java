package org.headroom.market.model;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.solver.LinearProgram;
import org.headroom.solver.LinearProgram.Row;
import org.headroom.solver.LinearProgram.Variable;

/**
 * Start-up costs that rise with the time offline. Every start pays the coldest tier's cost, and earns back the difference if a stop lies
 * the right time before it.
 *
 * <pre>
 * warm(t, tier) ≤ Σ stops whose distance from t is in the tier
 * Σ warm(t, tier) ≤ starts(t)
 * </pre>
 */
final class StartupTiers implements LinkingConstraints {

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        ResourceTimeline.Unit unit = resource.unit();
        if (unit == null || unit.terms().coldStarts().isEmpty()) {
            return;
        }
        for (int t = 0; t < resource.size(); t++) {
            Row warmStarts = program.row().minus(unit.switches().get(t).starts());
            warmStarts.atMost(0);
            for (Variable warm : addWarmStarts(program, resource, unit, t)) {
                warmStarts.plus(warm);
            }
        }
    }

    private static List<Variable> addWarmStarts(
            LinearProgram program, ResourceTimeline resource, ResourceTimeline.Unit unit, int t) {
        UnitTerms terms = unit.terms();
        int coldest = terms.coldStarts().size();
        SortedMap<Integer, List<Variable>> stopsByTier = new TreeMap<>();
        for (int i = t - 1; i >= 0; i--) {
            Duration offline = Duration.between(resource.start(i), resource.start(t));
            int tier = terms.tierAfter(offline);
            if (tier == coldest) {
                break;
            } else if (offline.compareTo(terms.minDown()) >= 0) {
                stopsByTier
                        .computeIfAbsent(tier, first -> new ArrayList<>())
                        .add(unit.switches().get(i).stops());
            }
        }
        int tierOfInitialStop = terms.initiallyOnline()
                ? coldest
                : terms.tierAfter(Duration.between(terms.lastChange(resource.start(0)), resource.start(t)));
        List<Variable> warmStarts = new ArrayList<>();
        for (int tier = 0; tier < coldest; tier++) {
            double saving = terms.tierDollars(t, coldest) - terms.tierDollars(t, tier);
            List<Variable> stops = stopsByTier.getOrDefault(tier, List.of());
            if (saving > 0 && (tier == tierOfInitialStop || !stops.isEmpty())) {
                Variable warm = program.variable().set(1, -saving);
                Row row = program.row().plus(warm);
                stops.forEach(row::minus);
                row.atMost(tier == tierOfInitialStop ? 1 : 0);
                warmStarts.add(warm);
            }
        }
        return warmStarts;
    }
}
