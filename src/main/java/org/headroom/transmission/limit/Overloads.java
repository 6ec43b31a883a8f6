package org.headroom.transmission.limit;

import static org.headroom.grid.Quantities.round;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.headroom.transmission.limit.ImportLimit.Overload;

/** The worst overload of each branch, over the states that it is shown. */
final class Overloads {
    private static final double TOLERANCE_MW = 1e-4;
    private static final Comparator<Overload> BY_LOADING =
            Comparator.comparingDouble(it -> it.flowMw() / it.ratingMw());

    private final Map<String, Overload> worst = new TreeMap<>();

    /** Looks at every monitored branch, at that transfer. */
    void check(
            ContingencyModel model, OutageEvent outage, OutageEvent contingency, OutageState state, double transferMw) {
        for (int position = 0; position < model.monitoredCount(); position++) {
            double flowMw = state.flowMw(position, transferMw);
            double ratingMw = model.ratingMw(position, contingency);
            if (Math.abs(flowMw) > ratingMw + TOLERANCE_MW && !state.hasTripped(model.branchAt(position))) {
                Overload known = worst.get(model.nameAt(position));
                if (known == null || Math.abs(flowMw) / ratingMw > known.flowMw() / known.ratingMw() + 1e-7) {
                    double shift = Math.signum(flowMw) * state.shiftFactor(position);
                    add(new Overload(
                            model.nameAt(position),
                            contingency.name(),
                            round(Math.abs(flowMw)),
                            ratingMw,
                            round(shift),
                            outage.name()));
                }
            }
        }
    }

    void add(Overload overload) {
        worst.merge(overload.element(), overload, BinaryOperator.maxBy(BY_LOADING));
    }

    List<Overload> worstFirst() {
        return worst.values().stream().sorted(BY_LOADING.reversed()).toList();
    }
}
