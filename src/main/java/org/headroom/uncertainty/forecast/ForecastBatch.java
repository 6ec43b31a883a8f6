package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.quality.DataFault;
import org.headroom.uncertainty.quality.Finding;
import org.jspecify.annotations.Nullable;

/** The forecasts that one request or file brings. Within it there is no "later", so rows for one hour and zone must agree. */
public final class ForecastBatch {
    private record Place(ComponentHour key, Zone zone) {}

    private final HourlyTable<ComponentForecast> forecasts = new HourlyTable<>();
    private final Map<Place, Finding> faulty = new LinkedHashMap<>();

    public void add(ZonalForecast row) {
        ComponentHour key = new ComponentHour(row.hourBeginning(), row.component());
        DataFault impossibility = row.impossibility();
        if (impossibility != null) {
            faulty.putIfAbsent(new Place(key, row.zone()), row.finding(impossibility));
        }
        forecasts.merge(key, ComponentForecast.none(key).with(row), (earlier, alone) -> {
            if (differ(earlier.forecastMw().get(row.zone()), row.forecastMw())
                    || differ(earlier.capacityMw().get(row.zone()), row.capacityMw())) {
                faulty.put(new Place(key, row.zone()), row.finding(DataFault.CONFLICTING_VALUES));
            }
            return earlier.with(row);
        });
    }

    /** An hour that another batch has screened. It joins this one even if no zone is left in it. */
    public void add(ComponentForecast hour) {
        if (forecasts.get(hour.key()) == null) {
            forecasts.merge(hour.key(), hour, (earlier, later) -> later);
        } else {
            hour.rows().forEach(this::add);
        }
    }

    private static boolean differ(@Nullable Double first, @Nullable Double second) {
        return first != null && second != null && !first.equals(second);
    }

    /** Leaves out the rows that break the rules, and gives a finding for each. Their hours stay, even if no zone is left in them. */
    public List<Finding> screen() {
        faulty.keySet()
                .forEach(place -> forecasts.put(
                        place.key, requireNonNull(forecasts.get(place.key)).without(place.zone)));
        List<Finding> found = List.copyOf(faulty.values());
        faulty.clear();
        return found;
    }

    public HourlyTable<ComponentForecast> forecasts() {
        return forecasts;
    }
}
