package org.headroom.market.commitment;

import java.util.List;

/**
 * A commitment, and what the day costs under it.
 *
 * @param online by unit and hour
 * @param bound what no commitment can cost less than
 */
record Plan(List<List<Boolean>> online, double cost, double bound) {
    /** Solvers agree on a cost to about this share of it. */
    private static final double TOLERANCE = 1e-7;

    double gap() {
        double gap = (cost - bound) / Math.max(1, Math.abs(cost));
        return gap < TOLERANCE ? 0 : gap;
    }

    /** The cheaper commitment, under the better bound. */
    Plan improvedBy(Plan other) {
        Plan cheaper = other.cost < cost - TOLERANCE * Math.abs(cost) ? other : this;
        return new Plan(cheaper.online, cheaper.cost, Math.max(bound, other.bound));
    }
}
