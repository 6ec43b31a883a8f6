package org.headroom.nyiso.price;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.Cascade;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedInterval;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.posted.PostedSeries;
import org.headroom.nyiso.NyisoWarningCode;
import org.headroom.nyiso.layout.ClockTimes;
import org.headroom.nyiso.layout.FileContent;
import org.headroom.nyiso.layout.LayoutReader;
import org.headroom.nyiso.layout.NyisoFile;
import org.headroom.uncertainty.quality.DataFault;

/** Gathers one price file's lines into intervals. Day-ahead stamps begin their hour, and real-time stamps end their interval. */
final class PriceFileReader {
    private record Place(Instant stamp, Zone zone) {}

    private final FileContent content;
    private final ClockTimes times;
    private final PostedPrices none;
    private final NavigableMap<Instant, PostedPrices> byStamp = new TreeMap<>();
    private final Map<Instant, int[]> versions = new HashMap<>();
    private final Set<Place> conflicts = new HashSet<>();

    PriceFileReader(PostedSeries series, FileContent content) {
        this.content = content;
        this.times = new ClockTimes(content);
        this.none = PostedPrices.none(series);
    }

    /** For a layout of ancillary service prices that belongs to one market. */
    static <L> LayoutReader<L> ofAncillaryServices(
            NyisoFile kind, Market market, Function<L, Quote> toQuote, FileContent content) {
        PriceFileReader reader = new PriceFileReader(PostedSeries.ANCILLARY_SERVICES, content);
        return new LayoutReader<>(
                line -> {
                    Quote quote = toQuote.apply(line);
                    if (market == Market.DAY_AHEAD
                            && (quote.stamp().getMinute() != 0 || quote.stamp().getSecond() != 0)) {
                        throw new InvalidValueException(
                                "stamp",
                                "Day-ahead prices are hourly, and this is not on the hour. A real-time file needs its movement column.");
                    }
                    reader.add(quote);
                },
                () -> reader.finish(kind, market));
    }

    void add(Quote quote) {
        times.place("stamp", quote.stamp(), quote.timeZone(), List.of(quote.zone(), quote.version()))
                .ifPresent(stamp -> add(stamp, quote.zone(), quote.figures(), quote.version()));
    }

    void add(Instant stamp, Zone zone, Map<PostedFigure, Double> figures, int version) {
        PostedBatch.requireRoomFor(byStamp.size());
        PostedPrices earlier = byStamp.getOrDefault(stamp, none);
        PostedPrices later = earlier.with(zone, figures);
        int[] newest = versions.computeIfAbsent(stamp, first -> new int[Zone.ALL.size()]);
        if (!earlier.has(zone) || version > newest[zone.ordinal()]) {
            byStamp.put(stamp, later);
            newest[zone.ordinal()] = version;
            conflicts.remove(new Place(stamp, zone));
        } else if (version == newest[zone.ordinal()] && !earlier.equals(later)) {
            conflicts.add(new Place(stamp, zone));
        }
    }

    boolean isHourly() {
        return byStamp.keySet().stream()
                .allMatch(stamp -> MarketClock.hourOf(stamp).equals(stamp));
    }

    NyisoFile finish(NyisoFile kind, Market market) {
        if (byStamp.isEmpty()) {
            throw new InvalidValueException("", "The file has no zone's prices. Send the zonal file whole.");
        }
        kind.isConfirmedBy(
                content.name(),
                MarketClock.dayOf(
                        market == Market.DAY_AHEAD
                                ? byStamp.firstKey()
                                : byStamp.firstKey().minusSeconds(1)));
        if (market == Market.REAL_TIME) {
            AdvisoryPrices.removeFrom(byStamp.navigableKeySet(), content);
        }
        SortedMap<Instant, PostedPrices> byEnd = new TreeMap<>();
        leaveOutConflicts(market);
        byStamp.forEach((stamp, prices) ->
                byEnd.put(market == Market.DAY_AHEAD ? stamp.plus(MarketClock.HOUR) : stamp, prices));
        Instant reached = Instant.MAX;
        for (PostedInterval interval : PostedInterval.of(market, byEnd)) {
            if (!interval.prices().zones().isEmpty()) {
                content.add(interval);
                check(interval, reached);
                reached = interval.end();
            }
        }
        if (content.prices().isEmpty()) {
            throw new InvalidValueException("", "Every zone has two different prices at each time. Keep one of each.");
        }
        return kind;
    }

    private void leaveOutConflicts(Market market) {
        for (Place place : conflicts) {
            byStamp.computeIfPresent(place.stamp, (stamp, prices) -> prices.with(place.zone, Map.of()));
            content.warn(
                    DataFault.CONFLICTING_VALUES,
                    DataFault.CONFLICTING_VALUES.describe("A zone's price") + " in %s. Such prices are left out.",
                    MarketClock.hourOf(market == Market.DAY_AHEAD ? place.stamp : place.stamp.minusSeconds(1)));
        }
    }

    private void check(PostedInterval interval, Instant endOfLast) {
        Instant hour = MarketClock.hourOf(interval.start());
        boolean reserves = none.series() == PostedSeries.ANCILLARY_SERVICES;
        if (reserves && Cascade.of(interval.prices()).breach() != null) {
            content.warn(
                    NyisoWarningCode.BROKEN_CASCADE,
                    "Prices break the cascade in %s. GET /posted-shadow-prices?breaksCascade=true says how.",
                    hour);
        }
        if (interval.prices().zones().size() < Zone.ALL.size()) {
            content.warn(
                    NyisoWarningCode.MISSING_ZONES,
                    "Some zones have no prices in %s."
                            + (reserves
                                    ? " A region's shadow prices need one of its own zones, and one of each region around it."
                                    : ""),
                    hour);
        }
        if (interval.start().isAfter(endOfLast)) {
            content.warn(
                    NyisoWarningCode.MISSING_INTERVALS,
                    "A gap between intervals opens in %s.",
                    MarketClock.hourOf(endOfLast));
        }
    }
}
