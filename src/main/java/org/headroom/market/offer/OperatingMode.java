package org.headroom.market.offer;
/** Who decides whether a resource runs, and whether it follows dispatch. A fixed resource supplies no reserve or regulation. */
public enum OperatingMode {
    /** The market commits and dispatches it. */
    ISO_COMMITTED_FLEXIBLE,
    /** It runs at minMw at least, and is dispatched above that. */
    SELF_COMMITTED_FLEXIBLE,
    /** It runs at exactly minMw. */
    SELF_COMMITTED_FIXED,
    /** The market commits it and schedules its energy day-ahead. */
    ISO_COMMITTED_FIXED;

    public boolean isSelfCommitted() {
        return this == SELF_COMMITTED_FLEXIBLE || this == SELF_COMMITTED_FIXED;
    }

    public boolean isFixed() {
        return this == SELF_COMMITTED_FIXED || this == ISO_COMMITTED_FIXED;
    }
}
