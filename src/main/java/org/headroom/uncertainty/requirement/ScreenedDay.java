package org.headroom.uncertainty.requirement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.forecast.SuspectForecasts;
import org.headroom.uncertainty.quality.Finding;

/** One market day's forecasts, screened and added up by region. Nothing in it depends on the method or percentile, and it never changes. */
public final class ScreenedDay {

    /**
     * One hour, with a forecast for each component, which may be empty.
     *
     * @param missingLoad by region, why its load is not wholly known
     */
    record Hour(
            List<RegionalForecast> forecasts, Map<Region, List<MissingInput>> missingLoad, InputWarnings warnings) {}

    private final List<RegionalForecast> forecasts;
    private final Map<Instant, Hour> hours = new HashMap<>();

    /** The table should cover the whole day, so that gaps in it can be seen. */
    public ScreenedDay(LocalDate day, HourlyTable<ComponentForecast> table) {
        Period period = Period.ofDay(day);
        List<ComponentForecast> usable =
                table.within(period).stream().map(ComponentForecast::usable).toList();
        forecasts = usable.stream().map(RegionalForecast::of).toList();
        Map<Instant, List<Finding>> suspects = SuspectForecasts.in(usable).stream()
                .collect(Collectors.groupingBy(finding -> finding.key().hour()));
        RenewableSites sites = new RenewableSites(usable);
        for (Instant hour : period.hours()) {
            List<ComponentForecast> zonal = Component.ALL.stream()
                    .map(component -> new ComponentHour(hour, component))
                    .map(key -> requireNonNullElse(table.get(key), ComponentForecast.none(key))
                            .usable())
                    .toList();
            Map<Region, List<MissingInput>> missingLoad = new EnumMap<>(Region.class);
            Region.ALL.forEach(region ->
                    missingLoad.put(region, missingLoad(zonal.get(Component.NET_LOAD.ordinal()), region)));
            hours.put(
                    hour,
                    new Hour(
                            zonal.stream().map(RegionalForecast::of).toList(),
                            missingLoad,
                            new InputWarnings(sites.absentFrom(zonal), suspects.getOrDefault(hour, List.of()))));
        }
    }

    /** All that the day has, in time order. */
    List<RegionalForecast> forecasts() {
        return forecasts;
    }

    Hour hour(Instant beginning) {
        return requireNonNull(hours.get(beginning));
    }

    private static List<MissingInput> missingLoad(ComponentForecast load, Region region) {
        if (load.isEmpty()) {
            return List.of(MissingInput.NO_LOAD);
        }
        return region.zones().stream()
                .filter(zone -> !load.forecastMw().has(zone))
                .map(zone -> new MissingInput(
                        MissingInput.NO_LOAD.code(),
                        "Zone " + zone + " has no NET_LOAD forecast. Post one; 0 MW counts as none."))
                .toList();
    }
}
