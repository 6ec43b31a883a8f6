package org.headroom.grid;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Set;

/** NERC's six off-peak holidays. One that falls on a Sunday is kept on the Monday, and one on a Saturday is not moved. */
public final class NercHolidays {

    private static final Set<MonthDay> FIXED = Set.of(MonthDay.of(1, 1), MonthDay.of(7, 4), MonthDay.of(12, 25));

    private NercHolidays() {}

    public static boolean includes(LocalDate day) {
        return FIXED.contains(MonthDay.from(day))
                || (day.getDayOfWeek() == DayOfWeek.MONDAY && FIXED.contains(MonthDay.from(day.minusDays(1))))
                || isMovable(day);
    }

    /** Memorial Day, Labor Day and Thanksgiving. */
    public static boolean isMovable(LocalDate day) {
        return day.equals(day.withMonth(5).with(TemporalAdjusters.lastInMonth(DayOfWeek.MONDAY)))
                || day.equals(day.withMonth(9).with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY)))
                || day.equals(thanksgivingOf(day.getYear()));
    }

    public static LocalDate thanksgivingOf(int year) {
        return LocalDate.of(year, 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY));
    }
}
