package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.LocalDateTime;
import org.headroom.grid.EasternTime;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.jspecify.annotations.Nullable;

/** {@code pal}: actual load by zone, about every five minutes. */
public final class Pal implements Layout<Pal.Line> {
    public record Line(
            LocalDateTime timeStamp,
            EasternTime timeZone,
            String name,
            @Nullable String ptid,
            @Nullable Double load) {}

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
        ActualLoadReader reader = new ActualLoadReader(true);
        return new LayoutReader<>(
                line -> {
                    Instant time = ActualLoadReader.instant(line.timeStamp, line.timeZone);
                    reader.add(time, line.name, "load", line.load);
                },
                () -> reader.finish(content));
    }
}
