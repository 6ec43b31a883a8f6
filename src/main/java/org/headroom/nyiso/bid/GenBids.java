package org.headroom.nyiso.bid;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.headroom.grid.Heading;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Numbered;
import org.headroom.grid.UnusedColumns;
import org.headroom.market.offer.Offer;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.jspecify.annotations.Nullable;

/** {@code genbids}: a month of masked generator offers, with a row for each generator, market and hour. */
public final class GenBids implements Layout<GenBids.Line> {
    /** Real time is NYISO's former hour-ahead market. */
    public enum BidMarket {
        DAM,
        HAM
    }

    /** A point of the energy curve. Its block ends at that output. */
    public record Point(
            @Heading("Dispatch MW") double mw,
            @Heading("Dispatch $/MW") double price) {}

    /** A quarter of an hour of a self-schedule. */
    public record Quarter(
            @Heading("Self Commit Timestamp") @Nullable Instant start,
            @Heading("Self Commit MW") @Nullable Double selfMw) {}

    @UnusedColumns({"Expiration", "Emer Oper Limit", "Spare", "Spare.1", "On Dispatch", "Masked Bidder ID"})
    public record Line(
            @Heading("Masked Gen ID") String generator,
            @Heading("Date Time") Instant hourBeginning,
            int duration,
            BidMarket market,
            @Heading("Upper Oper Limit") double maxMw,
            @Heading("Zero Start-Up Cost") @Nullable Boolean startsFree,
            @Heading("Bid SCHD Type Id") int scheduleType,
            @Heading("Fixed Min Gen MW") @Nullable Double minMw,
            @Heading("Fixed Min Gen Cost") @Nullable Double minGenDollarsPerHour,
            @Heading("Bid Curve Format") @Nullable String curveFormat,
            @Numbered(Offer.MAX_BLOCKS) @Nullable List<Point> energyOffer,
            @Numbered(4) @Nullable List<Quarter> selfSchedule,
            @Heading("10 Min Non-Synch MW") @Nullable Double tenMw,
            @Heading("10 Min Non-Synch Cost") @Nullable Double tenPrice,
            @Heading("10 Min Spin MW") @Nullable Double spinMw,
            @Heading("10 Min Spin Cost") @Nullable Double spinPrice,
            @Heading("30 Min Non-Synch MW") @Nullable Double offlineThirtyMw,
            @Heading("30 Min Non-Synch Cost") @Nullable Double offlineThirtyPrice,
            @Heading("30 Min Spin MW") @Nullable Double thirtyMw,
            @Heading("30 Min Spin Cost") @Nullable Double thirtyPrice,
            @Nullable Double regulationMw,
            @Heading("Regulation Cost") @Nullable Double regulationCapacityPrice,
            @Heading("Regulation Movement Cost") @Nullable Double regulationMovementPrice) {}

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public boolean skipsUnreadableRows() {
        return true;
    }

    /** Always UTC, since a zone that the client names is meant for the other files of its zip. */
    @Override
    public ZoneId timeZone(@Nullable ZoneId named) {
        return ZoneOffset.UTC;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        return new LayoutReader<>(
                line -> {
                    GeneratorBid bid = new GeneratorBid(line);
                    content.add(bid.offer());
                    bid.issues()
                            .forEach(issue -> content.count(
                                    issue,
                                    () -> "%s in %s at %s"
                                            .formatted(
                                                    line.generator,
                                                    line.market,
                                                    MarketClock.format(line.hourBeginning))));
                },
                () -> NyisoFile.GENBIDS);
    }
}
