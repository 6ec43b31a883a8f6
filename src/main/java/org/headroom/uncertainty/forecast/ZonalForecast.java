package org.headroom.uncertainty.forecast;

import java.time.Instant;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.headroom.uncertainty.quality.QualityRules;
import org.jspecify.annotations.Nullable;

/**
 * One component's forecast for one zone and hour.
 *
 * @param hourBeginning The start of the hour.
 * @param zone A to K. NYISO's names, such as N.Y.C., are accepted too.
 * @param component What is forecast. NET_LOAD is load less behind-the-meter solar.
 * @param forecastMw The forecast, in MW.
 * @param capacityMw The zone's installed wind or solar capacity, in MW, which picks the bin. Net load needs none. A
 *     revision that leaves it out keeps the stored value.
 * @param daysAhead For an earlier vintage, how many days before its own it was made, from 2 to 14. Absent or 1 for the day-ahead
 *     forecast, which no earlier vintage replaces.
 */
public record ZonalForecast(
        Instant hourBeginning,
        Zone zone,
        Component component,
        double forecastMw,
        @Nullable Double capacityMw,
        @Nullable Integer daysAhead) {
    /** How findings name the day-ahead forecast. */
    public static final String FIELD = "forecastMw";

    public ZonalForecast {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
        Quantities.requireMw("capacityMw", capacityMw);
        daysAhead = DaysAhead.orOne(daysAhead).isDayAhead() ? null : daysAhead;
    }

    public DaysAhead vintage() {
        return DaysAhead.orOne(daysAhead);
    }

    /** Why the forecast cannot be right, if it cannot. */
    public @Nullable DataFault impossibility() {
        return QualityRules.impossibility(component, zone, false, forecastMw);
    }

    public Finding finding(DataFault fault) {
        String field = daysAhead == null ? FIELD : FIELD + " " + vintage();
        return new Finding(new ComponentHour(hourBeginning, component), field, zone, fault, forecastMw);
    }
}
