package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.UnusedColumns;
import org.headroom.grid.Zone;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** gridstatus's {@code get_zonal_load_forecast}: one or more {@code isolf} files. The day after each publication is its day-ahead one. */
public final class GridstatusLoadForecast implements Layout<GridstatusLoadForecast.Line> {
    @UnusedColumns({"Interval End", "Time"})
    public record Line(
            Instant intervalStart,
            Instant publishTime,
            @Nullable Double nyiso,
            Map<Zone, Double> loadMw) {}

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
                line -> {
                    long daysAhead = ChronoUnit.DAYS.between(
                            MarketClock.dayOf(line.publishTime), MarketClock.dayOf(line.intervalStart));
                    if (daysAhead == 1) {
                        load.add("intervalStart", line.intervalStart, line.loadMw, line.nyiso);
                    } else {
                        load.addVintage(line.intervalStart, daysAhead, line.loadMw);
                    }
                },
                () -> {
                    if (content.forecasts().dayAhead().isEmpty()) {
                        throw new InvalidValueException(
                                "",
                                "No row is for the day after its Publish Time, so none is a day-ahead forecast. Send the frame whole.");
                    }
                    return load.finish(NyisoFile.GRIDSTATUS_ZONAL_LOAD_FORECAST);
                });
    }
}
