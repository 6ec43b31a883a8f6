package org.headroom.uncertainty.adaptive;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Set;
import org.headroom.grid.NercHolidays;

/** Days whose load is unlike their weekday's, and is forecast less well. */
final class Holidays {
    private static final Set<MonthDay> FIXED =
            Set.of(MonthDay.of(1, 1), MonthDay.of(7, 4), MonthDay.of(12, 24), MonthDay.of(12, 25), MonthDay.of(12, 31));

    private Holidays() {}

    /** NERC's six, the eves of Christmas and New Year, and the day after Thanksgiving. */
    static boolean includes(LocalDate day) {
        return FIXED.contains(MonthDay.from(day))
                || NercHolidays.isMovable(day)
                || day.equals(NercHolidays.thanksgivingOf(day.getYear()).plusDays(1));
    }
}
