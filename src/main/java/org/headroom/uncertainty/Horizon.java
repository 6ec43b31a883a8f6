package org.headroom.uncertainty;

/** How long before the hour a forecast was made. */
public enum Horizon {
    DAY_AHEAD,
    AHEAD_60,
    AHEAD_30
}
