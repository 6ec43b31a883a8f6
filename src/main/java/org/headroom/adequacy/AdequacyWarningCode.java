package org.headroom.adequacy;

import org.headroom.grid.WarningCode;

/** The codes of warnings about systems and loss-of-load studies. */
public enum AdequacyWarningCode implements WarningCode {
    DAILY_PEAK_MISSES_RISK,
    ERROR_NOT_REACHED,
    FEW_LOSSES,
    HOURLY_FIGURES_KEPT,
    NEGATIVE_CAPACITY,
    NO_LOAD_MULTIPLIERS,
    NO_OUTPUT,
    PART_YEAR,
    UNCONNECTED_ZONES,
    ZONE_ADDED
}
