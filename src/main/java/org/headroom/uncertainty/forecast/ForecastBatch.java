package org.headroom.uncertainty.forecast;

import java.time.Instant;
import java.util.List;
import org.headroom.grid.HourTally;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.ComponentHour;
import org.headroom.uncertainty.HourlyTable;
import org.headroom.uncertainty.Repeats;

/** The forecasts that one request brings. */
public final class ForecastBatch {
    private final HourlyTable<ComponentForecast> forecasts = new HourlyTable<>();
    private final HourTally aboveCapacity = new HourTally();

    public void add(ZonalForecast row) {
        Instant hour = row.hourBeginning();
        ComponentHour key = new ComponentHour(hour, row.component());
        forecasts.merge(key, ComponentForecast.none(key).with(row), (earlier, alone) -> {
            Repeats.requireAgreement("forecastMw", hour, earlier.forecastMw().get(row.zone()), row.forecastMw());
            Repeats.requireAgreement("capacityMw", hour, earlier.capacityMw().get(row.zone()), row.capacityMw());
            return earlier.with(row);
        });
        if (row.component().isRenewable() && row.capacityMw() != null && row.forecastMw() > row.capacityMw()) {
            aboveCapacity.add(hour);
        }
    }

    public HourlyTable<ComponentForecast> forecasts() {
        return forecasts;
    }

    public List<Warning> warnings() {
        return aboveCapacity.warning("ABOVE_CAPACITY", "forecastMw is above capacityMw in %s. Check both.").stream()
                .toList();
    }
}
