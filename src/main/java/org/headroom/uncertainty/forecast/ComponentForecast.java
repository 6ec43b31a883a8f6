package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.ZonalMw;
import org.headroom.uncertainty.quality.QualityRules;

/** One vintage of a component's forecast for one hour, across the zones. */
public record ComponentForecast(ComponentHour key, ZonalMw forecastMw, ZonalMw capacityMw) {

    public static ComponentForecast none(ComponentHour key) {
        return new ComponentForecast(key, ZonalMw.NONE, ZonalMw.NONE);
    }

    public ComponentForecast with(ZonalForecast row) {
        return new ComponentForecast(
                key, forecastMw.with(row.zone(), row.forecastMw()), capacityMw.with(row.zone(), row.capacityMw()));
    }

    /** Takes the values that the later one has, and keeps the others. */
    public ComponentForecast revisedBy(ComponentForecast later) {
        return new ComponentForecast(
                key, forecastMw.revisedBy(later.forecastMw), capacityMw.revisedBy(later.capacityMw));
    }

    public boolean agreesWith(ComponentForecast other, Zone zone) {
        return Objects.equals(forecastMw.get(zone), other.forecastMw.get(zone))
                && Objects.equals(capacityMw.get(zone), other.capacityMw.get(zone));
    }

    public ComponentForecast without(Zone zone) {
        return new ComponentForecast(key, forecastMw.without(zone), capacityMw.without(zone));
    }

    public ComponentForecast withoutCapacityIn(Zone zone) {
        return new ComponentForecast(key, forecastMw, capacityMw.without(zone));
    }

    public boolean isEmpty() {
        return forecastMw.isEmpty();
    }

    /** Without any zone whose forecast cannot be right, as the first release stored some. */
    public ComponentForecast usable() {
        ComponentForecast usable = this;
        for (Zone zone : Zone.ALL) {
            Double mw = forecastMw.get(zone);
            if (mw != null && QualityRules.impossibility(key.component(), zone, false, mw) != null) {
                usable = usable.without(zone);
            }
        }
        return usable;
    }

    public List<ZonalForecast> rows(DaysAhead vintage) {
        return Zone.ALL.stream()
                .filter(forecastMw::has)
                .map(zone -> new ZonalForecast(
                        key.hour(),
                        zone,
                        key.component(),
                        requireNonNull(forecastMw.get(zone)),
                        capacityMw.get(zone),
                        vintage.days()))
                .toList();
    }

    /** The region's capacity, or NaN if it is zero or that of a forecast zone is unknown. */
    double capacityMw(Region region) {
        for (Zone zone : region.zones()) {
            if (forecastMw.has(zone) && !capacityMw.has(zone)) {
                return Double.NaN;
            }
        }
        double total = capacityMw.total(region);
        return total > 0 ? total : Double.NaN;
    }

    /** Whether there is wind or solar to bin, and no capacity to bin it by. */
    public boolean lacksCapacity() {
        return key.component().isRenewable()
                && forecastMw.total(Region.NYCA) > 0
                && Double.isNaN(capacityMw(Region.NYCA));
    }
}
