package org.headroom.grid;

import java.util.List;

/** Operating reserves, from the highest quality down. */
public enum ReserveProduct {
    /** Synchronised, within ten minutes. */
    SPIN,
    /** Within ten minutes. */
    TEN,
    /** Within thirty minutes. */
    THIRTY;

    public static final List<ReserveProduct> ALL = List.of(values());

    /** A MW serves the requirement for its own product and for every lower one. */
    public boolean countsToward(ReserveProduct requirement) {
        return compareTo(requirement) <= 0;
    }
}
