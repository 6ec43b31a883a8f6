package org.headroom.platform.table;

import org.headroom.grid.WarningCode;

/** The codes of warnings about how a table was read, on any route. */
public enum TableWarningCode implements WarningCode {
    ASSUMED_NEW_YORK_TIME,
    IGNORED_COLUMN,
    IGNORED_SHEET
}
