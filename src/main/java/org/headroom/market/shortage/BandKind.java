package org.headroom.market.shortage;

/** Where a shadow price lies against the prices of its demand curve. */
public enum BandKind {
    /** There was spare reserve. */
    UNPRICED,
    /** Above zero and under every step: the requirement was met, at a cost. */
    BELOW_CURVE,
    ON_STEP,
    /** An offer set the price, with the cheaper steps left short. */
    BETWEEN_STEPS,
    /** These rules cannot give such a price, unless in scarcity. */
    ABOVE_CURVE
}
