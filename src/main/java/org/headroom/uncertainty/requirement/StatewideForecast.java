package org.headroom.uncertainty.requirement;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.headroom.grid.Region;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.history.HistoryHour;
import org.jspecify.annotations.Nullable;

/**
 * One component's day-ahead forecast for one hour, which is what history measures.
 *
 * @param capacityMw above zero where known
 */
public record StatewideForecast(
        Instant hour,
        Component component,
        double mw,
        @Nullable Double capacityMw) {
    static StatewideForecast of(ComponentForecast zonal) {
        return new StatewideForecast(
                zonal.key().hour(),
                zonal.key().component(),
                zonal.forecastMw().total(Region.NYCA),
                zonal.shareOfCapacity().isPresent() ? zonal.capacityMw().total(Region.NYCA) : null);
    }

    /** One for each row that has a day-ahead forecast. */
    public static List<StatewideForecast> in(List<HistoryHour> history) {
        List<StatewideForecast> forecasts = new ArrayList<>();
        for (HistoryHour row : history) {
            if (row.dayAheadMw() != null) {
                Double capacityMw = row.capacityMw() == null || row.capacityMw() == 0 ? null : row.capacityMw();
                forecasts.add(
                        new StatewideForecast(row.hourBeginning(), row.component(), row.dayAheadMw(), capacityMw));
            }
        }
        return forecasts;
    }
}
