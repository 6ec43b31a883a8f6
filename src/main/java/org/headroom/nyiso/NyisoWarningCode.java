package org.headroom.nyiso;

import org.headroom.grid.WarningCode;

/** The codes of warnings about NYISO's files and tables, and about replays. */
public enum NyisoWarningCode implements WarningCode {
    ASSUMED_DAY_AHEAD,
    ASSUMED_NEW_YORK_LOAD,
    BEHIND_THE_METER_SOLAR,
    BROKEN_CASCADE,
    DIVIDED_INTO_UNITS,
    FIFTEEN_MINUTE_PRICES,
    FILES_SKIPPED,
    HOURS_FILLED,
    MERGED_ZONES,
    MISSING_INTERVALS,
    MISSING_ZONES,
    NET_IMPORTS_ASSUMED,
    NO_CAPABILITY,
    OTHER_PROFILES_KEPT,
    PEAK_DIFFERS,
    REPEATED_ROWS,
    ROWS_LEFT_OUT,
    SHORT_FILE,
    TOTAL_DIFFERS,
    UNUSED_CLASSES,
    WEATHER_YEARS_REPLACED,
    WRONG_TIME_ZONE_LABEL
}
