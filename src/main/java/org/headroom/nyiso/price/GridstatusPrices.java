package org.headroom.nyiso.price;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.Set;
import org.headroom.grid.Heading;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedSeries;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.Layout;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;

/** gridstatus's ancillary service prices. Intervals of an hour are day-ahead, and shorter ones real time. It drops the movement price. */
public final class GridstatusPrices implements Layout<GridstatusPrices.Line> {
    private static final Duration LONGEST_DISPATCH = Duration.ofMinutes(10);

    public record Line(
            Instant intervalStart,
            Instant intervalEnd,
            Zone zone,
            @Heading("10 Min Spin Reserves") double spin,
            @Heading("10 Min Non-Spin Reserves") double ten,
            @Heading("30 Min Reserves") double thirty,
            @Heading("Regulation Capacity") double regulation) {

        Market market() {
            return intervalEnd.equals(intervalStart.plus(MarketClock.HOUR)) ? Market.DAY_AHEAD : Market.REAL_TIME;
        }
    }

    @Override
    public Class<Line> line() {
        return Line.class;
    }

    @Override
    public LayoutReader<Line> reader(FileContent content) {
        PriceFileReader reader = new PriceFileReader(PostedSeries.ANCILLARY_SERVICES, content);
        Set<Market> markets = EnumSet.noneOf(Market.class);
        return new LayoutReader<>(
                line -> {
                    markets.add(line.market());
                    MarketClock.requireInRange("intervalEnd", line.intervalEnd);
                    if (markets.size() > 1) {
                        throw new InvalidValueException(
                                "intervalEnd",
                                "The frame has both hourly and shorter intervals. Send each market on its own.");
                    } else if (line.market() == Market.DAY_AHEAD) {
                        MarketClock.requireHourBeginning("intervalStart", line.intervalStart);
                    } else if (!line.intervalEnd.isAfter(line.intervalStart)
                            || line.intervalEnd.isAfter(line.intervalStart.plus(LONGEST_DISPATCH))) {
                        throw new InvalidValueException(
                                "intervalEnd",
                                "Real-time intervals last up to ten minutes. Send five-minute prices, and not 15-minute ones.");
                    }
                    reader.add(
                            line.market() == Market.DAY_AHEAD
                                    ? line.intervalStart
                                    : line.intervalEnd.truncatedTo(ChronoUnit.SECONDS),
                            line.zone,
                            Quote.ancillary(line.spin, line.ten, line.thirty, line.regulation, null),
                            Quote.FIRST_VERSION);
                },
                () -> reader.finish(
                        NyisoFile.GRIDSTATUS_ANCILLARY_PRICES,
                        markets.iterator().next()));
    }
}
