package org.headroom.nyiso.load;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.UnusedColumns;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.nyiso.layout.RowIssue;
import org.jspecify.annotations.Nullable;

/** EIA-930's six-month balance file, of which only New York's demand and forecast are read. */
public final class Eia930Balance implements Layout<Eia930Balance.Line> {
    @UnusedColumns({
        "Data Date",
        "Hour Number",
        "Local Time at End of Hour",
        "Net Generation (MW)",
        "Total Interchange (MW)",
        "Region"
    })
    public record Line(
            @Heading("Balancing Authority") String area,
            @Heading("UTC Time at End of Hour") Instant end,
            @Heading("Demand Forecast (MW)") @Nullable Double forecastMw,
            @Heading("Demand (MW)") @Nullable Double actualMw) {}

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
        return new LayoutReader<>(
                line -> {
                    if (line.area.equalsIgnoreCase("NYIS")) {
                        EiaDemand.add(line.end, line.forecastMw, line.actualMw, content);
                    } else {
                        content.count(RowIssue.OTHER_AREA, line::area);
                    }
                },
                () -> {
                    if (content.history().entries().isEmpty()) {
                        throw new InvalidValueException(
                                "", "The file has no demand or forecast for NYIS. Send New York's rows.");
                    }
                    return NyisoFile.EIA_930_BALANCE;
                });
    }

    @Override
    public ZoneId timeZone(@Nullable ZoneId named) {
        return ZoneOffset.UTC;
    }

    @Override
    public boolean hasDecimalPoints() {
        return true;
    }
}
