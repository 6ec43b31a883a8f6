package org.headroom.nyiso.price;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.Cascade;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.posted.PostedInterval;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.posted.PostedSeries;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;

/** Gathers one price file's lines into intervals. Day-ahead stamps begin their hour, and real-time stamps end their interval. */
final class PriceFileReader {

    private record Series(Zone zone, int version) {}

    private final PostedPrices none;
    private final NavigableMap<Instant, PostedPrices> byStamp = new TreeMap<>();
    private final Map<Instant, int[]> versions = new HashMap<>();
    private final Map<Series, Instant> previous = new HashMap<>();

    PriceFileReader(PostedSeries series) {
        this.none = PostedPrices.none(series);
    }

    /** For a layout of ancillary service prices, which belongs to one market. */
    static <L> LayoutReader<L> ofAncillaryServices(
            NyisoFile kind, Market market, Function<L, Quote> toQuote, FileContent content) {
        PriceFileReader reader = new PriceFileReader(PostedSeries.ANCILLARY_SERVICES);
        return new LayoutReader<>(
                line -> {
                    Quote quote = toQuote.apply(line);
                    if (market == Market.DAY_AHEAD
                            && !quote.stamp()
                                    .truncatedTo(ChronoUnit.HOURS)
                                    .equals(quote.stamp().truncatedTo(ChronoUnit.SECONDS))) {
                        throw new InvalidValueException(
                                "stamp",
                                "Day-ahead prices are hourly, and this is not on the hour. A real-time file needs its movement column.");
                    }
                    reader.add(quote);
                },
                () -> reader.finish(kind, market, content));
    }

    void add(Quote quote) {
        Instant stamp = place(quote);
        MarketClock.requireInRange("stamp", stamp);
        PostedBatch.requireRoomFor(byStamp.size());
        PostedPrices earlier = byStamp.getOrDefault(stamp, none);
        PostedPrices later = earlier.with(quote.zone(), quote.figures());
        int[] version = versions.computeIfAbsent(stamp, first -> new int[Zone.ALL.size()]);
        if (!earlier.has(quote.zone()) || quote.version() > version[quote.zone().ordinal()]) {
            byStamp.put(stamp, later);
            version[quote.zone().ordinal()] = quote.version();
        } else if (quote.version() == version[quote.zone().ordinal()] && !earlier.equals(later)) {
            throw new InvalidValueException(
                    "stamp",
                    "This zone has two different prices at this time. Keep one or, if a spreadsheet dropped the seconds, send the file as NYISO published it.");
        }
    }

    NavigableSet<Instant> stamps() {
        return byStamp.navigableKeySet();
    }

    /** With no label, autumn's repeated hour can be told only from rows that run forward in time. */
    private Instant place(Quote quote) {
        LocalDateTime local = quote.stamp().truncatedTo(ChronoUnit.SECONDS);
        if (quote.timeZone() != null) {
            return local.toInstant(quote.timeZone().offsetAt("timeZone", local));
        }
        Series series = new Series(quote.zone(), quote.version());
        Instant before = previous.getOrDefault(series, Instant.MAX);
        List<ZoneOffset> offsets = MarketClock.ZONE.getRules().getValidOffsets(local);
        Instant stamp = offsets.stream()
                .map(local::toInstant)
                .filter(instant -> offsets.size() == 1
                        || (instant.isAfter(before) && !instant.isAfter(before.plus(MarketClock.HOUR))))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidValueException(
                                "stamp",
                                offsets.isEmpty()
                                        ? local + " does not exist in New York, because clocks go forward. Correct it."
                                        : local
                                                + " comes twice in New York, and the zone's row before does not show which this is. Keep the rows in the order that they happened, or add a time zone column of EDT and EST."));
        previous.put(series, stamp);
        return stamp;
    }

    NyisoFile finish(NyisoFile kind, Market market, FileContent content) {
        SortedMap<Instant, PostedPrices> byEnd = new TreeMap<>();
        byStamp.forEach((stamp, prices) ->
                byEnd.put(market == Market.DAY_AHEAD ? stamp.plus(MarketClock.HOUR) : stamp, prices));
        List<PostedInterval> intervals = PostedInterval.of(market, byEnd);
        kind.isConfirmedBy(content.name(), MarketClock.dayOf(intervals.get(0).start()));
        HourTally broken = new HourTally();
        HourTally partial = new HourTally();
        HourTally gaps = new HourTally();
        Instant reached = intervals.get(0).start();
        for (PostedInterval interval : intervals) {
            Instant hour = MarketClock.hourOf(interval.start());
            content.add(interval);
            if (none.series() == PostedSeries.ANCILLARY_SERVICES
                    && Cascade.of(interval.prices()).breach() != null) {
                broken.add(hour);
            }
            if (interval.prices().zones().size() < Zone.ALL.size()) {
                partial.add(hour);
            }
            if (interval.start().isAfter(reached)) {
                gaps.add(MarketClock.hourOf(reached));
            }
            reached = interval.end();
        }
        Stream.of(
                        broken.warning(
                                "BROKEN_CASCADE",
                                "Prices break the cascade in %s. GET /posted-shadow-prices?breaksCascade=true says how."),
                        partial.warning(
                                "MISSING_ZONES",
                                none.series() == PostedSeries.ENERGY
                                        ? "Some zones have no LBMP in %s."
                                        : "Some zones have no prices in %s. A region's shadow prices need one of its own zones, and one of each region round it."),
                        gaps.warning("MISSING_INTERVALS", "A gap between intervals opens in %s."))
                .flatMap(Optional::stream)
                .forEach(content::warn);
        return kind;
    }
}
