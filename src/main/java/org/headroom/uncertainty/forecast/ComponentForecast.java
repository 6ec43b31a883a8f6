package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.quality.QualityRules;

/** One component's day-ahead forecast for one hour, across the zones. */
public record ComponentForecast(ComponentHour key, ZonalMw forecastMw, ZonalMw capacityMw) {

    public static ComponentForecast none(ComponentHour key) {
        return new ComponentForecast(key, ZonalMw.NONE, ZonalMw.NONE);
    }

    public ComponentForecast with(ZonalForecast row) {
        return new ComponentForecast(
                key, forecastMw.with(row.zone(), row.forecastMw()), capacityMw.with(row.zone(), row.capacityMw()));
    }

    public ComponentForecast without(Zone zone) {
        return new ComponentForecast(key, forecastMw.without(zone), capacityMw.without(zone));
    }

    public ComponentForecast withoutCapacityIn(Zone zone) {
        return new ComponentForecast(key, forecastMw, capacityMw.without(zone));
    }

    public boolean isEmpty() {
        return forecastMw.equals(ZonalMw.NONE);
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

    public List<ZonalForecast> rows() {
        return Zone.ALL.stream()
                .filter(forecastMw::has)
                .map(zone -> new ZonalForecast(
                        key.hour(), zone, key.component(), requireNonNull(forecastMw.get(zone)), capacityMw.get(zone)))
                .toList();
    }

    /** The statewide forecast over statewide capacity, unless a forecast zone's capacity is unknown or all are zero. */
    public OptionalDouble shareOfCapacity() {
        for (Zone zone : Zone.ALL) {
            if (forecastMw.has(zone) && !capacityMw.has(zone)) {
                return OptionalDouble.empty();
            }
        }
        double capacity = capacityMw.total(Region.NYCA);
        return capacity > 0 ? OptionalDouble.of(forecastMw.total(Region.NYCA) / capacity) : OptionalDouble.empty();
    }

    /** Whether there is wind or solar to bin, and no capacity to bin it by. */
    public boolean lacksCapacity() {
        return key.component().isRenewable()
                && forecastMw.total(Region.NYCA) > 0
                && shareOfCapacity().isEmpty();
    }
}
