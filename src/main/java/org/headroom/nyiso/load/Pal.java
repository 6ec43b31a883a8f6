package org.headroom.nyiso.load;

import java.time.LocalDateTime;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code pal}: actual load by zone, about every five minutes. */
public final class Pal implements Layout<Pal.Line> {

    public record Line(
            LocalDateTime timeStamp,
            EasternTime timeZone,
            String name,
            @Nullable String ptid,
            @Heading("Load") @Nullable Double load) {}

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
        ActualLoadReader reader = new ActualLoadReader(content, true);
        return new LayoutReader<>(line -> reader.add(line.timeStamp, line.timeZone, line.name, line.load), () -> {
            if (reader.isHourly()) {
                throw new InvalidValueException(
                        "",
                        "The column Load is for five-minute readings, and these rows are hourly. If each is its hour's average, name the column Integrated Load.");
            }
            return reader.finish(NyisoFile.PAL);
        });
    }
}
