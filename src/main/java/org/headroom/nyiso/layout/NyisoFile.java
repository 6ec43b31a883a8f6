package org.headroom.nyiso.layout;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.jspecify.annotations.Nullable;

/** NYISO's public files, by the names that it gives them, its custom reports, and the same data as gridstatus and EIA give it. */
public enum NyisoFile {
    ISOLF,
    PAL_INTEGRATED,
    PAL,
    DAMASP,
    RTASP,
    DAY_AHEAD_REPORT,
    REAL_TIME_REPORT,
    DAMLBMP_ZONE,
    REALTIME_ZONE,
    GENBIDS,
    UCDATA,
    LOAD_FORECAST_REPORT,
    ACTUAL_LOAD_REPORT,
    RTFUELMIX,
    BTMDAFORECAST,
    BTM_ESTIMATED_ACTUAL,
    BEHIND_THE_METER_SOLAR,
    GRIDSTATUS_LOAD,
    GRIDSTATUS_ZONAL_LOAD_HOURLY,
    GRIDSTATUS_ZONAL_LOAD_FORECAST,
    GRIDSTATUS_ANCILLARY_PRICES,
    EIA_DEMAND,
    EIA_930_BALANCE;

    /** Whether the name is in NYISO's own pattern. If so it must fit, or days were cut from the file or its dates misread. */
    public boolean isConfirmedBy(@Nullable String fileName, LocalDate firstDay) {
        Matcher pattern = Pattern.compile("(\\d{8})" + Names.key(name()) + "(csv|xlsx)$")
                .matcher(Names.key(requireNonNullElse(fileName, "")));
        boolean dated = pattern.find();
        if (dated && !pattern.group(1).equals(firstDay.format(DateTimeFormatter.BASIC_ISO_DATE))) {
            throw new InvalidValueException(
                    "",
                    "The file's name says %s but its first day is %s. Send it as NYISO published it or, if its dates are day first, add dateOrder=DMY."
                            .formatted(pattern.group(1), firstDay));
        }
        return dated;
    }
}
