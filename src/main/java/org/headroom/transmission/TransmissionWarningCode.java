package org.headroom.transmission;

import org.headroom.grid.WarningCode;

/** The codes of warnings about power flow cases and import limits. */
public enum TransmissionWarningCode implements WarningCode {
    INTERFACE_NOT_MONITORED,
    LIMIT_OFF_INTERFACE,
    LOAD_ISLANDED,
    LOCAL_OVERLOADS,
    NO_SECURE_IMPORT,
    OTHER_ISLANDS,
    OTHER_OVERLOADS,
    SCREENED,
    SUBSTATIONS_NOT_READ,
    UNRATED,
    UNSOLVED_CASE
}
