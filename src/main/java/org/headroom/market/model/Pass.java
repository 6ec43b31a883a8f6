package org.headroom.market.model;

/**
 * An interval is solved twice, because on ties and edges a linear program has many optima and a solver returns any of
 * them. Each pass perturbs one side of the program so that the other side has one answer, and leaves that side exact.
 */
record Pass(double costScale, double demandScale) {

    /** Adds tie-breaking costs, and so gives a unique schedule however many offers tie. Its duals are not used. */
    static final Pass SCHEDULING = new Pass(1, 0);

    /** For commitment, which needs only the cost. */
    static final Pass EXACT = new Pass(0, 0);

    /**
     * Raises every load and target a little, so that the duals are the cost of the next MW. Its schedule is not used. Later intervals are
     * raised by more, or load that rises by exactly what units can ramp would leave both prices open.
     */
    static Pass pricing(int interval, int intervals) {
        return new Pass(0, 1 + (double) interval / intervals);
    }

    boolean isPricing() {
        return demandScale > 0;
    }

    double cost(double price, double tieBreakingCost) {
        return price + costScale * tieBreakingCost;
    }

    double demand(double mw, double perturbationMw) {
        return mw + demandScale * perturbationMw;
    }
}
