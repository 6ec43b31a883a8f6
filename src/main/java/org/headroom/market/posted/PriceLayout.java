package org.headroom.market.posted;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import org.headroom.grid.EasternTime;
import org.headroom.grid.Heading;
import org.headroom.grid.NyisoFile;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.jspecify.annotations.Nullable;

/**
 * One of the four layouts that NYISO posts ancillary service prices in. Day-ahead stamps begin their hour, and real-time
 * stamps end their interval.
 */
public record PriceLayout<T extends Record>(NyisoFile kind, Market market, Class<T> line, Function<T, Quote> quote) {
    /** An rtasp file has every column of a damasp file, so it comes first. */
    public static final List<PriceLayout<?>> ALL = List.of(
            new PriceLayout<>(NyisoFile.RTASP, Market.REAL_TIME, Rtasp.class, Rtasp::quote),
            new PriceLayout<>(NyisoFile.DAMASP, Market.DAY_AHEAD, Damasp.class, Damasp::quote),
            new PriceLayout<>(
                    NyisoFile.DAY_AHEAD_REPORT, Market.DAY_AHEAD, DayAheadReport.class, DayAheadReport::quote),
            new PriceLayout<>(
                    NyisoFile.REAL_TIME_REPORT, Market.REAL_TIME, RealTimeReport.class, RealTimeReport::quote));

    /** A line of any layout. NYISO raises the version when it corrects a price. */
    public record Quote(
            LocalDateTime stamp,
            @Nullable EasternTime timeZone,
            Zone zone,
            PostedPrices.ZonePrices prices,
            int version) {
        public Quote {
            Quantities.requirePrice("spin", prices.spin());
            Quantities.requirePrice("ten", prices.ten());
            Quantities.requirePrice("thirty", prices.thirty());
            // The capacity price is what is left after movement, which can be less than nothing.
            Quantities.requireSignedPrice("regulation", prices.regulation());
            Quantities.requirePrice("movement", prices.movement());
        }
    }

    record Damasp(
            @Heading("Time Stamp") LocalDateTime stamp,
            @Nullable EasternTime timeZone,
            @Heading("Name") Zone zone,
            @Nullable String ptid,
            @Heading("10 Min Spinning Reserve ($/MWHr)") double spin,

            @Heading("10 Min Non-Synchronous Reserve ($/MWHr)")
            double ten,

            @Heading("30 Min Operating Reserve ($/MWHr)") double thirty,
            @Heading("NYCA Regulation Capacity ($/MWHr)") double regulation) {
        Quote quote() {
            return new Quote(
                    stamp, timeZone, zone, new PostedPrices.ZonePrices(spin, ten, thirty, regulation, null), 1);
        }
    }

    record Rtasp(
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
                    stamp, timeZone, zone, new PostedPrices.ZonePrices(spin, ten, thirty, regulation, movement), 1);
        }
    }

    record DayAheadReport(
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
                    new PostedPrices.ZonePrices(spin, ten, thirty, regulation, null),
                    requireNonNullElse(version, 1));
        }
    }

    record RealTimeReport(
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
                    new PostedPrices.ZonePrices(spin, ten, thirty, regulation, movement),
                    requireNonNullElse(version, 1));
        }
    }
}
