package org.headroom.nyiso.load;

import java.time.Instant;
import java.util.Map;
import org.headroom.grid.Heading;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** NYISO's custom report of day-ahead load forecasts. Every day in it is day-ahead. */
public final class LoadForecastReport implements Layout<LoadForecastReport.Line> {
    @UnusedColumns({"GMT Start Hour", "Zone PTID"})
    public record Line(
            @Heading("Eastern Date Hour") Instant hour,
            @Heading("Zone Name") Zone zone,
            @Heading("DAM Forecast Load") @Nullable Double forecastMw) {}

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
        DayAheadLoad load = new DayAheadLoad(content);
        return new LayoutReader<>(
                line -> load.add(
                        "hour",
                        line.hour,
                        line.forecastMw == null ? Map.of() : Map.of(line.zone, line.forecastMw),
                        null),
                () -> load.finish(NyisoFile.LOAD_FORECAST_REPORT));
    }
}
