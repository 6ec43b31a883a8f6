package org.headroom.uncertainty.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.headroom.grid.MarketClock;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.ComponentHour;

/** One hour of a sheet of load that has a column for each zone. */
@UnusedColumns({"NYISO", "NYCA", "Total"})
public record WideLoad(Instant hourBeginning, Map<Zone, Double> loadMw) {
    public WideLoad {
        MarketClock.requireHourBeginning("hourBeginning", hourBeginning);
    }

    /** The field says what the sheet's values are. */
    public List<HistoryHour> rows(HistoryField given) {
        ComponentHour key = new ComponentHour(hourBeginning, Component.NET_LOAD);
        return loadMw.entrySet().stream()
                .map(zone -> HistoryHour.of(key, zone.getKey(), field -> field == given ? zone.getValue() : null))
                .toList();
    }
}
