package org.headroom.capacity;

import org.headroom.grid.WarningCode;

/** The codes of warnings about LCRs, accreditation and the capacity market. */
public enum CapacityWarningCode implements WarningCode {
    BEYOND_CURVE,
    CLASS_LEFT_OUT,
    ERROR_NOT_REACHED,
    FAILED_CHECK,
    FEW_LOSSES,
    FLOORS_EXCEED_TOTAL,
    INFEASIBLE,
    NEGATIVE_QUANTITY,
    NOT_PROVEN,
    NO_GAIN,
    NO_RESULT,
    NO_ROUNDED_LCRS,
    PEAK_DIFFERS,
    SEVERAL_MARKETS,
    TOTAL_ROW,
    UNDER_FLOOR
}
