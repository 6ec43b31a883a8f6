package org.headroom.capacity.search;

/** How much better counts as better, as a share of cost. */
record Tolerance(double share) {
    static final Tolerance NONE = new Tolerance(0);

    /** Near the optimum, 1% of LOLE is worth about 0.01% of cost. */
    private static final double LOLE_FOR_COST = 100;

    double under(double costMillions) {
        return costMillions - share * Math.abs(costMillions);
    }

    /** For steps that should not use up this one. */
    Tolerance finer() {
        return new Tolerance(share / 20);
    }

    double underLole(double lole) {
        return lole * (1 - Math.min(0.5, LOLE_FOR_COST * share));
    }
}
