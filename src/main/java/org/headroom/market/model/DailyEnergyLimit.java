package org.headroom.market.model;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.market.offer.EnergyBlock;
import org.headroom.market.rules.Rules;
import org.headroom.solver.LinearProgram;

/**
 * A limit on the energy that a resource gives in each market day. An interval counts in the day that it starts in.
 *
 * <pre>
 * Σ hours × output − excess ≤ limit
 * </pre>
 */
final class DailyEnergyLimit implements LinkingConstraints {

    /** In $/MWh, for energy that a resource does not have. It is above the load shed price, so only minimums and ramps can force any. */
    static double penalty(Rules rules) {
        return 2 * (rules.loadShedPrice() - EnergyBlock.LOWEST_PRICE);
    }

    @Override
    public void addTo(LinearProgram program, ResourceTimeline resource) {
        Double limitMwh = resource.base().dailyEnergyMwh();
        if (limitMwh == null) {
            return;
        }
        Map<LocalDate, ResourceTimeline.LinkRow> days = new LinkedHashMap<>();
        for (int t = 0; t < resource.size(); t++) {
            days.computeIfAbsent(MarketClock.dayOf(resource.start(t)), first -> resource.row())
                    .output(t, resource.hours(t));
        }
        for (ResourceTimeline.LinkRow day : days.values()) {
            day.plus(-1, program.variable().set(Double.POSITIVE_INFINITY, penalty(resource.rules())))
                    .atMost(limitMwh);
        }
    }
}
