package org.headroom.market;

/** NYISO's two markets. */
public enum Market {
    DAY_AHEAD,
    REAL_TIME
}
