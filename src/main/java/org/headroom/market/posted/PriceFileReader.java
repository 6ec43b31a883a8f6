package org.headroom.market.posted;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.jspecify.annotations.Nullable;

/** Gathers one price file's lines into intervals. */
public final class PriceFileReader {
    /** What the file turned out to hold, in time order. */
    public record PriceFile(List<PostedInterval> intervals, List<Warning> warnings) {}

    private record Series(Zone zone, int version) {}

    private final PriceLayout<?> layout;
    private final NavigableMap<Instant, PostedPrices> byEnd = new TreeMap<>();
    private final Map<Instant, int[]> versions = new HashMap<>();
    private final Map<Series, Instant> previous = new HashMap<>();

    public PriceFileReader(PriceLayout<?> layout) {
        this.layout = layout;
    }

    public void add(PriceLayout.Quote quote) {
        Instant stamp = place(quote);
        MarketClock.requireInRange("stamp", stamp);
        if (layout.market() == Market.DAY_AHEAD && !MarketClock.hourOf(stamp).equals(stamp)) {
            throw new InvalidValueException(
                    "stamp",
                    "Day-ahead prices are hourly, and this is not on the hour. A real-time file needs its movement column.");
        }
        Instant end = layout.market() == Market.DAY_AHEAD ? stamp.plus(MarketClock.HOUR) : stamp;
        PostedBatch.requireRoomFor(byEnd.size());
        PostedPrices prices = byEnd.getOrDefault(end, PostedPrices.NONE);
        PostedPrices.ZonePrices earlier = prices.in(quote.zone());
        int[] version = versions.computeIfAbsent(end, first -> new int[Zone.ALL.size()]);
        if (earlier == null || quote.version() > version[quote.zone().ordinal()]) {
            byEnd.put(end, prices.with(quote.zone(), quote.prices()));
            version[quote.zone().ordinal()] = quote.version();
        } else if (quote.version() == version[quote.zone().ordinal()] && !earlier.equals(quote.prices())) {
            throw new InvalidValueException(
                    "stamp",
                    "This zone has two different prices at this time. Keep one or, if a spreadsheet dropped the seconds, send the file as NYISO published it.");
        }
    }

    /** With no label, autumn's repeated hour can be told only from rows that run forward in time. */
    private Instant place(PriceLayout.Quote quote) {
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

    public PriceFile finish(@Nullable String fileName) {
        List<PostedInterval> intervals = PostedInterval.of(layout.market(), byEnd);
        layout.kind().isConfirmedBy(fileName, MarketClock.dayOf(intervals.get(0).start()));
        HourTally broken = new HourTally();
        HourTally partial = new HourTally();
        HourTally gaps = new HourTally();
        Instant reached = intervals.get(0).start();
        for (PostedInterval interval : intervals) {
            Instant hour = MarketClock.hourOf(interval.start());
            if (Cascade.of(interval.prices()).breach() != null) {
                broken.add(hour);
            }
            if (interval.prices().byZone().size() < Zone.ALL.size()) {
                partial.add(hour);
            }
            if (interval.start().isAfter(reached)) {
                gaps.add(MarketClock.hourOf(reached));
            }
            reached = interval.end();
        }
        return new PriceFile(
                intervals,
                Stream.of(
                                broken.warning(
                                        "BROKEN_CASCADE",
                                        "Prices break the cascade in %s. GET /posted-shadow-prices?breaksCascade=true says how."),
                                partial.warning(
                                        "MISSING_ZONES",
                                        "Some zones have no prices in %s. A region's shadow prices need one of its own zones, and one of each region round it."),
                                gaps.warning("MISSING_INTERVALS", "A gap between intervals opens in %s."))
                        .flatMap(Optional::stream)
                        .toList());
    }
}
