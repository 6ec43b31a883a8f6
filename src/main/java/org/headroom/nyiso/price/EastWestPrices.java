package org.headroom.nyiso.price;

import java.time.LocalDateTime;
import java.util.Map;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedSeries;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code damasp} and {@code rtasp} until June 2016, with columns for the east, zones F to K, and the west. Some headings are cut short. */
public final class EastWestPrices implements Layout<EastWestPrices.Line> {

    public record Line(
            @Heading("Time Stamp") LocalDateTime stamp,
            @Nullable EasternTime timeZone,

            @Heading("East 10 Min Spinning Reserve ($/MWHr)")
            double eastSpin,

            @Heading({"East 10 Min Non-Synchronous Reserve", "East 10 Min Non-Synchronous Reserve ($/MWHr)"})
            double eastTen,

            @Heading({"East 30 Min Operating Reserve ($/MWH)", "East 30 Min Operating Reserve ($/MWHr)"})
            double eastThirty,

            @Heading("East Regulation ($/MWHr)") double eastRegulation,

            @Heading("West 10 Min Spinning Reserve ($/MWHr)")
            double westSpin,

            @Heading({"West 10 Min Non-Synchronous Reserve", "West 10 Min Non-Synchronous Reserve ($/MWHr)"})
            double westTen,

            @Heading({"West 30 Min Operating Reserve ($/MWH)", "West 30 Min Operating Reserve ($/MWHr)"})
            double westThirty,

            @Heading("West Regulation ($/MWHr)") double westRegulation,

            @Heading("NYCA Regulation Movement ($/MW)") @Nullable
            Double movement) {}

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        PriceFileReader reader = new PriceFileReader(PostedSeries.ANCILLARY_SERVICES, content);
        return new LayoutReader<>(
                line -> {
                    Map<PostedFigure, Double> east = Quote.ancillary(
                            line.eastSpin, line.eastTen, line.eastThirty, line.eastRegulation, line.movement);
                    Map<PostedFigure, Double> west = Quote.ancillary(
                            line.westSpin, line.westTen, line.westThirty, line.westRegulation, line.movement);
                    Zone.ALL.forEach(zone -> reader.add(new Quote(
                            line.stamp,
                            line.timeZone,
                            zone,
                            Region.EAST.zones().contains(zone) ? east : west,
                            Quote.FIRST_VERSION)));
                },
                () -> reader.isHourly() && !content.nameKey().matches(".*(rtasp|hamasp).*")
                        ? reader.finish(NyisoFile.DAMASP, Market.DAY_AHEAD)
                        : reader.finish(NyisoFile.RTASP, Market.REAL_TIME));
    }
}
