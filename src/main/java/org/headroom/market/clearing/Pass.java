package org.headroom.market.clearing;

/**
 * An interval is solved twice, because on ties and edges a linear program has many optima and a solver returns any of
 * them. Each pass nudges one side of the program so that the other side has one answer, and leaves that side exact.
 */
record Pass(double nudges, double hairs) {
    /** Nudges costs, and so gives one schedule however many offers tie. Its duals are not used. */
    static final Pass SCHEDULING = new Pass(1, 0);

    /** Raises every load and target by a hair, so that the duals are the cost of the next MW. Its schedule is not used. */
    static final Pass PRICING = new Pass(0, 1);

    /** For commitment, which needs only the cost. */
    static final Pass EXACT = new Pass(0, 0);

    Pass withHairsTimes(double factor) {
        return new Pass(nudges, hairs * factor);
    }

    double cost(double price, double nudge) {
        return price + nudges * nudge;
    }

    double demand(double mw, double hairMw) {
        return mw + hairs * hairMw;
    }
}
