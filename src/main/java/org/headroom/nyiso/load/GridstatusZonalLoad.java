package org.headroom.nyiso.load;

import java.time.Instant;
import java.util.Set;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.ZonalLoad;
import org.jspecify.annotations.Nullable;

/** gridstatus's {@code get_zonal_load_hourly}: the rows of {@code palIntegrated}. */
public final class GridstatusZonalLoad implements Layout<GridstatusZonalLoad.Line> {
    @UnusedColumns("PTID")
    public record Line(
            Instant intervalStart,
            Instant intervalEnd,
            Zone zone,
            @Nullable Double load) {
        public Line {
            if (!intervalEnd.equals(intervalStart.plus(MarketClock.HOUR))) {
                throw new InvalidValueException("intervalEnd", "The interval is not an hour long. Send hourly load.");
            }
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public boolean needsEveryColumn() {
        return true;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        ZonalLoad load = new ZonalLoad(HistoryField.ACTUAL_MW, false);
        return new LayoutReader<>(
                line -> load.add("intervalStart", line.intervalStart, Set.of(line.zone), line.load), () -> {
                    load.requireEveryZone();
                    load.addTo(content.history(), load.hoursOfItsDays());
                    return NyisoFile.GRIDSTATUS_ZONAL_LOAD_HOURLY;
                });
    }
}
