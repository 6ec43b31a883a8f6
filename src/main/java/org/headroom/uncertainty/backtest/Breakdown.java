package org.headroom.uncertainty.backtest;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.headroom.grid.MarketClock;

/** How a year's scores are split, on New York's calendar and clock. */
public enum Breakdown {
    YEAR,
    MONTH,
    HOUR;

    int partOf(Instant hour) {
        ZonedDateTime local = hour.atZone(MarketClock.ZONE);
        return switch (this) {
            case YEAR -> 0;
            case MONTH -> local.getMonthValue();
            case HOUR -> local.getHour();
        };
    }
}
