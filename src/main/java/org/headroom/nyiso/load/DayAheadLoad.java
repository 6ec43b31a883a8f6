package org.headroom.nyiso.load;

import java.time.Instant;
import java.util.Map;
import org.headroom.grid.Zone;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.forecast.DaysAhead;
import org.headroom.uncertainty.forecast.ZonalForecast;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.ZonalLoad;
import org.jspecify.annotations.Nullable;

/** A file's day-ahead load, which becomes both forecasts and history, and its forecasts for later days. */
final class DayAheadLoad {
    /** Eleven zones, each rounded to a whole MW. */
    private static final double ROUNDING_MW = 6;

    private final FileContent content;
    private final ZonalLoad load = new ZonalLoad(HistoryField.DAY_AHEAD_MW, false);

    DayAheadLoad(FileContent content) {
        this.content = content;
    }

    /** The total, where the file has one, is only checked. */
    void add(String timeField, Instant hour, Map<Zone, Double> mw, @Nullable Double totalMw) {
        load.add(timeField, hour, mw);
        mw.forEach((zone, value) ->
                content.forecasts().add(new ZonalForecast(hour, zone, Component.NET_LOAD, value, null, null)));
        double sumMw = mw.values().stream().mapToDouble(Double::doubleValue).sum();
        if (totalMw != null && mw.size() == Zone.ALL.size() && Math.abs(totalMw - sumMw) > ROUNDING_MW) {
            content.warn(
                    NyisoWarningCode.TOTAL_DIFFERS,
                    "The NYISO column is not the sum of the zones in %s. The sum was used.",
                    hour);
        }
    }

    /** These never become history, and a day-ahead forecast is never replaced by one. */
    void addVintage(Instant hour, long daysAhead, Map<Zone, Double> mw) {
        if (daysAhead > 1 && daysAhead <= DaysAhead.MAX) {
            mw.forEach((zone, value) -> content.forecasts()
                    .add(new ZonalForecast(hour, zone, Component.NET_LOAD, value, null, (int) daysAhead)));
        }
    }

    NyisoFile finish(NyisoFile kind) {
        load.addTo(content.history(), load.hoursOfItsDays());
        return kind;
    }
}
