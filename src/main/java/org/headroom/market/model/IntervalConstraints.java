package org.headroom.market.model;

/** A family of constraints within one interval. It is built once, and may then serve several intervals in turn. */
interface IntervalConstraints {

    /** Sets its bounds and costs. */
    void update(IntervalProblem problem, Pass pass);

    /** After pricing: takes away any penalty that sets a price though nobody incurs it, and says whether there was one. See {@link PriceRule}. */
    default boolean relievePenalties(Dispatch dispatch) {
        return false;
    }
}
