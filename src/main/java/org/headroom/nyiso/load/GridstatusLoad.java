package org.headroom.nyiso.load;

import java.time.Instant;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.ZonalLoad;

/** gridstatus's {@code get_load}: the readings of {@code pal}, with a column for each zone. */
public final class GridstatusLoad implements Layout<GridstatusLoad.Line> {
    @UnusedColumns({"Load", "Interval Start", "Interval End"})
    public record Line(Instant time, Map<Zone, Double> loadMw) {}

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
        ZonalLoad load = new ZonalLoad(HistoryField.ACTUAL_MW, true);
        return new LayoutReader<>(line -> load.add("time", line.time, line.loadMw), () -> {
            if (load.isHourly()) {
                throw new InvalidValueException(
                        "",
                        "These columns are those of five-minute readings, and the rows are hourly. Name the time hourBeginning, and post the sheet to /history or /forecasts.");
            }
            load.addTo(content.history(), load.hoursOfItsDays());
            return NyisoFile.GRIDSTATUS_LOAD;
        });
    }
}
