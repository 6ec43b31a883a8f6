package org.headroom.grid;

import java.time.Month;

/** The halves of a capability year. */
public enum CapabilityPeriod {
    /** May to October. */
    SUMMER,
    /** November to April. */
    WINTER;

    public static CapabilityPeriod of(Month month) {
        return month.compareTo(Month.MAY) >= 0 && month.compareTo(Month.OCTOBER) <= 0 ? SUMMER : WINTER;
    }
}
