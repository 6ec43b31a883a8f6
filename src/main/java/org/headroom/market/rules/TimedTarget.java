package org.headroom.market.rules;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;

/**
 * A default that holds only in some hours. Where two apply, the later in the list wins.
 *
 * @param region The reserve region.
 * @param product The reserve product.
 * @param firstHour The first hour beginning, from 0 to 23 on New York's clock.
 * @param lastHour The last hour beginning, included.
 * @param weekdaysOnly Whether it holds only from Monday to Friday. Holidays are not known.
 * @param mw The target in those hours, in MW.
 */
public record TimedTarget(
        Region region, ReserveProduct product, int firstHour, int lastHour, boolean weekdaysOnly, double mw) {
    public TimedTarget {
        Quantities.requireBetween("firstHour", firstHour, 0, 23, "Give the hour beginning.");
        Quantities.requireBetween("lastHour", lastHour, firstHour, 23, "Use two entries for hours that span midnight.");
        Quantities.requireMw("mw", mw);
    }

    boolean appliesAt(ZonedDateTime time) {
        boolean weekday = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
        return time.getHour() >= firstHour && time.getHour() <= lastHour && (weekday || !weekdaysOnly);
    }
}
