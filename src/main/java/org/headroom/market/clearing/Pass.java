package org.headroom.market.clearing;

/**
 * An interval is solved twice, because on ties and edges a linear program has many optima and a solver returns any of
 * them. Each pass nudges one side of the program so that the other side has one answer, and leaves that side exact.
 */
enum Pass {
    /** Nudges costs, and so gives one schedule however many offers tie. Its duals are not used. */
    SCHEDULING,

    /** Raises every load and target by a hair, so that the duals are the cost of the next MW. Its schedule is not used. */
    PRICING;

    double cost(double price, double nudge) {
        return this == SCHEDULING ? price + nudge : price;
    }

    double demand(double mw, double hairMw) {
        return this == PRICING ? mw + hairMw : mw;
    }
}
