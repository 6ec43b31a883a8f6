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

/** NYISO's custom report of real-time ancillary service prices. */
public final class RealTimeReport implements Layout<RealTimeReport.Line> {
    public record Line(
            @Heading("RTD End Time Stamp") LocalDateTime stamp,

            @Heading("RTD End Time Stamp Time Zone") @Nullable
            EasternTime timeZone,

            @Heading("Zone Name") Zone zone,
            @Nullable String zonePtid,
            @Heading("RTD 10 Min Sync") double spin,
            @Heading("RTD 10 Min Non Sync") double ten,
            @Heading("RTD 30 Min Non Sync") double thirty,
            @Heading("RTD NYCA Regulation Capacity") double regulation,
            @Heading("RTD NYCA Regulation Movement") double movement,
            @Heading("RTD AS Price Version") @Nullable Integer version) {
        Quote quote() {
            return new Quote(
                    stamp,
                    timeZone,
                    zone,
                    Quote.ancillary(spin, ten, thirty, regulation, movement),
                    requireNonNullElse(version, Quote.FIRST_VERSION));
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        return PriceFileReader.ofAncillaryServices(NyisoFile.REAL_TIME_REPORT, Market.REAL_TIME, Line::quote, content);
    }
}
