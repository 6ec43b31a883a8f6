package org.headroom.uncertainty.adaptive;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;

/** Days whose load is unlike their weekday's, and is forecast less well. */
final class Holidays {
    private static final Set<MonthDay> FIXED =
            Set.of(MonthDay.of(1, 1), MonthDay.of(7, 4), MonthDay.of(12, 24), MonthDay.of(12, 25), MonthDay.of(12, 31));

    private Holidays() {}

    /** NERC's six, the eves of Christmas and New Year, and the day after Thanksgiving. */
    static boolean includes(LocalDate day) {
        LocalDate thanksgiving = day.withMonth(11).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY));
        return FIXED.contains(MonthDay.from(day))
                || List.of(
                                day.withMonth(5).with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)),
                                day.withMonth(9).with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY)),
                                thanksgiving,
                                thanksgiving.plusDays(1))
                        .contains(day);
    }
}
