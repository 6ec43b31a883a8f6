package org.headroom.nyiso.load;

import java.time.LocalDateTime;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code palIntegrated}: actual load by zone and hour. */
public final class PalIntegrated implements Layout<PalIntegrated.Line> {

    public record Line(
            LocalDateTime timeStamp,
            EasternTime timeZone,
            String name,
            @Nullable String ptid,
            @Heading("Integrated Load") @Nullable Double integratedLoad) {}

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
        ActualLoadReader reader = new ActualLoadReader(content, false);
        return new LayoutReader<>(
                line -> reader.add(line.timeStamp, line.timeZone, line.name, line.integratedLoad),
                () -> reader.finish(NyisoFile.PAL_INTEGRATED));
    }
}
