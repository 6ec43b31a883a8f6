package org.headroom.nyiso.load;

import java.time.Instant;
import java.util.Set;
import org.headroom.grid.Heading;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.history.HistoryField;
import org.headroom.uncertainty.history.ZonalLoad;
import org.jspecify.annotations.Nullable;

/** NYISO's custom report of hourly actual load. */
public final class ActualLoadReport implements Layout<ActualLoadReport.Line> {
    @UnusedColumns("Zone PTID")
    public record Line(
            @Heading("Eastern Date Hour") Instant hour,
            @Heading("Zone Name") Zone zone,
            @Heading("TWI Actual Load") @Nullable Double actualMw) {}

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
        return new LayoutReader<>(line -> load.add("hour", line.hour, Set.of(line.zone), line.actualMw), () -> {
            load.requireEveryZone();
            load.addTo(content.history(), load.hoursOfItsDays());
            return NyisoFile.ACTUAL_LOAD_REPORT;
        });
    }
}
