package org.headroom.uncertainty.nyiso;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryEntry;
import org.jspecify.annotations.Nullable;

/** What one of NYISO's files turned out to hold. */
public record LoadFile(Kind kind, List<HistoryEntry> history, List<ZonalForecast> forecasts, List<Warning> warnings) {
    /** The kinds of file, by the names that NYISO gives them. */
    public enum Kind {
        ISOLF,
        PAL_INTEGRATED,
        PAL
    }

    /** Whether the name is in NYISO's own pattern. If so it must fit, or days were cut from the file or its dates misread. */
    static boolean nameConfirms(@Nullable String name, Kind kind, LocalDate firstDay) {
        Matcher pattern = Pattern.compile("(\\d{8})" + Names.key(kind.name()) + "(csv|xlsx)$")
                .matcher(Names.key(requireNonNullElse(name, "")));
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
