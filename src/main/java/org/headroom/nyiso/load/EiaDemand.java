package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.headroom.grid.Heading;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.history.HistoryHour;
import org.jspecify.annotations.Nullable;

/** One balancing authority's EIA-930 demand and forecast, taken to be New York's. Stamps are UTC and end their hour. */
public final class EiaDemand implements Layout<EiaDemand.Line> {

    public record Line(
            @Heading("date_time") Instant end,
            @Heading("demand (MW)") @Nullable Double actualMw,
            @Heading("forecast demand (MW)") @Nullable Double forecastMw) {}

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
        return new LayoutReader<>(line -> add(line.end, line.forecastMw, line.actualMw, content), () -> {
            content.warn(new Warning(
                    NyisoWarningCode.ASSUMED_NEW_YORK_LOAD,
                    "The file does not name its balancing authority, and was stored as New York's, NYIS."));
            return NyisoFile.EIA_DEMAND;
        });
    }

    @Override
    public ZoneId timeZone(@Nullable ZoneId named) {
        return ZoneOffset.UTC;
    }

    static void add(Instant end, @Nullable Double forecastMw, @Nullable Double actualMw, FileContent content) {
        MarketClock.requireHourBeginning("end", end);
        if (forecastMw != null || actualMw != null) {
            content.history()
                    .add(new HistoryHour(
                            end.minus(MarketClock.HOUR),
                            Component.NET_LOAD,
                            forecastMw,
                            null,
                            null,
                            actualMw,
                            null,
                            null));
        }
    }
}
