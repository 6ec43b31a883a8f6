package org.headroom.adequacy.simulation;

/** The measures of a system's risk. */
public enum RiskIndex {
    /** Days with any short hour. */
    LOLE_DAYS,
    /** Days whose hour of highest system load is short. */
    LOLE_DAILY_PEAK_DAYS,
    /** Short hours. */
    LOLH_HOURS,
    /** Unserved energy, in MWh. */
    EUE_MWH;

    public static RiskIndex of(LoleIndex index) {
        return index == LoleIndex.LOLE_DAYS ? LOLE_DAYS : LOLE_DAILY_PEAK_DAYS;
    }
}
