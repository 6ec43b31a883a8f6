package org.headroom.adequacy.simulation;

/** The two ways of counting days with loss of load. */
public enum LoleIndex {
    /** Days with any short hour. */
    LOLE_DAYS,
    /** Days whose hour of highest system load is short. */
    LOLE_DAILY_PEAK_DAYS
}
