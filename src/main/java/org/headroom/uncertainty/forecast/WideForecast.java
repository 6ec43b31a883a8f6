package org.headroom.uncertainty.forecast;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.jspecify.annotations.Nullable;

/** One hour of a sheet of forecasts that has a column for each zone. With no component it is of net load. */
@UnusedColumns({"NYISO", "NYCA", "Total"})
public record WideForecast(
        Instant hourBeginning,
        @Nullable Component component,
        @Nullable Integer daysAhead,
        Map<Zone, Double> forecastMw) {
    public List<ZonalForecast> rows() {
        return forecastMw.entrySet().stream()
                .map(zone -> new ZonalForecast(
                        hourBeginning,
                        zone.getKey(),
                        requireNonNullElse(component, Component.NET_LOAD),
                        zone.getValue(),
                        null,
                        daysAhead))
                .toList();
    }
}
