package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDateTime;
import org.headroom.grid.EasternTime;
import org.headroom.grid.MarketClock;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.jspecify.annotations.Nullable;

/** {@code palIntegrated}: actual load by zone and hour. */
public final class PalIntegrated implements Layout<PalIntegrated.Line> {
    public record Line(
            LocalDateTime timeStamp,
            EasternTime timeZone,
            String name,
            @Nullable String ptid,
            @Nullable Double integratedLoad) {}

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
        ActualLoadReader reader = new ActualLoadReader(false);
        return new LayoutReader<>(
                line -> {
                    Instant time = ActualLoadReader.instant(line.timeStamp, line.timeZone);
                    MarketClock.requireHourBeginning("timeStamp", time);
                    reader.add(time, line.name, "integratedLoad", line.integratedLoad);
                },
                () -> reader.finish(content));
    }
}
