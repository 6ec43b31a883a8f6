package org.headroom.market.offer;

import org.headroom.grid.Quantities;

/**
 * What a start costs once a unit has been offline for a while.
 *
 * @param hoursOffline The least time offline that the cost applies after, in hours.
 * @param coldStartDollars What such a start costs.
 */
public record ColdStart(double hoursOffline, double coldStartDollars) {
    public ColdStart {
        Quantities.requireBetween("hoursOffline", hoursOffline, 0, 100_000, "Give it in hours.");
        Quantities.requireDollars("coldStartDollars", coldStartDollars);
    }
}
