package org.headroom.uncertainty;

import org.headroom.grid.WarningCode;

/** The codes of warnings about statistics, requirements and backtests. A faulty value has a {@code DataFault} as its code. */
public enum UncertaintyWarningCode implements WarningCode {
    ASSUMED_ZERO,
    BORROWED_STATISTICS,
    EMPTY_BIN,
    INCOMPLETE_HISTORY,
    NOT_BLENDED,
    NO_CAPACITY,
    NO_LOAD_FORECAST,
    NO_LOAD_HISTORY,
    NO_RECENT_HISTORY,
    NO_STATISTICS,
    NO_ZONAL_HISTORY,
    PART_YEAR,
    SHORT_HISTORY,
    STALE_HISTORY,
    STATEWIDE_HISTORY,
    SUSPECT_HOURS,
    THIN_BIN,
    UNUSUAL_BINS
}
