package org.headroom.nyiso.price;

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

/** {@code rtasp}: real-time ancillary service prices, with a row for each zone and interval. */
public final class Rtasp implements Layout<Rtasp.Line> {
    public record Line(
            @Heading("Time Stamp") LocalDateTime stamp,
            @Nullable EasternTime timeZone,
            @Heading("Name") Zone zone,
            @Nullable String ptid,
            @Heading("10 Min Spinning Reserve ($/MWHr)") double spin,

            @Heading("10 Min Non-Synchronous Reserve ($/MWHr)")
            double ten,

            @Heading("30 Min Operating Reserve ($/MWHr)") double thirty,
            @Heading("NYCA Regulation Capacity ($/MWHr)") double regulation,
            @Heading("NYCA Regulation Movement ($/MW)") double movement) {
        Quote quote() {
            return new Quote(
                    stamp,
                    timeZone,
                    zone,
                    Quote.ancillary(spin, ten, thirty, regulation, movement),
                    Quote.FIRST_VERSION);
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        return PriceFileReader.ofAncillaryServices(NyisoFile.RTASP, Market.REAL_TIME, Line::quote, content);
    }
}
