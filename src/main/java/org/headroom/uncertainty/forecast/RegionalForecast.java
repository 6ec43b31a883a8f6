package org.headroom.uncertainty.forecast;

import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.RegionalMw;
import org.headroom.uncertainty.ZonalMw;

/**
 * One component's forecast for one hour, in each region.
 *
 * @param capacityMw above zero where it is known
 */
public record RegionalForecast(ComponentHour key, RegionalMw mw, RegionalMw capacityMw) {
    /** A region's load needs every one of its zones. A zone with no wind or solar forecast has none. */
    public static RegionalForecast of(ComponentForecast zonal) {
        ZonalMw mw = zonal.forecastMw();
        return zonal.key().component().isRenewable()
                ? new RegionalForecast(zonal.key(), RegionalMw.of(mw::total), RegionalMw.of(zonal::capacityMw))
                : new RegionalForecast(zonal.key(), RegionalMw.of(mw::totalIfComplete), RegionalMw.UNKNOWN);
    }

    public Component component() {
        return key.component();
    }
}
