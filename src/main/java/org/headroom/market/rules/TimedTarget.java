package org.headroom.market.rules;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import org.headroom.grid.NercHolidays;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.jspecify.annotations.Nullable;

/**
 * A default that holds only in some hours. Where two apply, the later in the list wins.
 *
 * @param region The reserve region.
 * @param product The reserve product.
 * @param firstHour The first hour beginning, from 0 to 23 on New York's clock.
 * @param lastHour The last hour beginning, included.
 * @param weekdaysOnly Whether the target holds only from Monday to Friday.
 * @param mw The target in those hours, in MW.
 * @param exceptHolidays Whether the target lapses on NERC's six holidays. By default false.
 */
public record TimedTarget(
        Region region,
        ReserveProduct product,
        int firstHour,
        int lastHour,
        boolean weekdaysOnly,
        double mw,
        @Nullable Boolean exceptHolidays) {
    public TimedTarget {
        Quantities.requireBetween("firstHour", firstHour, 0, 23, "Give the hour beginning.");
        Quantities.requireBetween("lastHour", lastHour, firstHour, 23, "Use two entries for hours that span midnight.");
        Quantities.requireMw("mw", mw);
    }

    boolean appliesAt(ZonedDateTime time) {
        boolean weekday = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
        boolean lapses = requireNonNullElse(exceptHolidays, false) && NercHolidays.includes(time.toLocalDate());
        return time.getHour() >= firstHour && time.getHour() <= lastHour && (weekday || !weekdaysOnly) && !lapses;
    }
}
