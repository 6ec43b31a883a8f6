package org.headroom.nyiso.price;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** NYISO's custom report of day-ahead ancillary service prices. */
public final class DayAheadReport implements Layout<DayAheadReport.Line> {
    public record Line(
            @Heading("Eastern Date Hour") LocalDateTime stamp,

            @Heading("Eastern Date Hour Time Zone") @Nullable
            EasternTime timeZone,

            @Heading("Zone Name") Zone zone,
            @Nullable String zonePtid,
            @Heading("DAM 10 Min Sync") double spin,
            @Heading("DAM 10 Min Non Sync") double ten,
            @Heading("DAM 30 Min Non Sync") double thirty,
            @Heading("DAM NYCA Regulation Capacity") double regulation,
            @Heading("DAM AS Price Version") @Nullable Integer version) {
        Quote quote() {
            return new Quote(
                    stamp,
                    timeZone,
                    zone,
                    Quote.ancillary(spin, ten, thirty, regulation, null),
                    requireNonNullElse(version, Quote.FIRST_VERSION));
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        return PriceFileReader.ofAncillaryServices(NyisoFile.DAY_AHEAD_REPORT, Market.DAY_AHEAD, Line::quote, content);
    }
}
