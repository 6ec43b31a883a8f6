package org.headroom.market.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.Period;
import org.headroom.grid.Zone;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedFigure;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.posted.PostedSeries;
import org.headroom.platform.access.Caller;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.headroom.platform.database.StoredZones;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** A table for each series, with one row for each market and interval that holds the latest prices imported for it. */
@Repository
public class PostedPriceStore implements Holdings {
    /** A series' table, and the figures that its arrays have for each zone. Their order is part of the stored format. */
    private record StoredSeries(String table, List<PostedFigure> figures) {
        static StoredSeries of(PostedSeries series) {
            return switch (series) {
                case ANCILLARY_SERVICES ->
                    new StoredSeries(
                            "posted_interval",
                            List.of(
                                    PostedFigure.SPIN,
                                    PostedFigure.TEN,
                                    PostedFigure.THIRTY,
                                    PostedFigure.REGULATION,
                                    PostedFigure.MOVEMENT));
                case ENERGY ->
                    new StoredSeries(
                            "posted_lbmp", List.of(PostedFigure.LBMP, PostedFigure.LOSSES, PostedFigure.CONGESTION));
            };
        }

        int position(Zone zone, PostedFigure figure) {
            return StoredZones.position(zone) * figures.size() + figures.indexOf(figure);
        }

        double[] pack(PostedPrices prices) {
            double[] packed = new double[StoredZones.COUNT * figures.size()];
            for (Zone zone : Zone.ALL) {
                figures.forEach(figure ->
                        packed[position(zone, figure)] = requireNonNullElse(prices.get(zone, figure), Double.NaN));
            }
            return packed;
        }
    }

    private static final List<String> COLUMNS = List.of("market", "end_at", "prices", "recorded_by");

    private final JdbcOperations jdbc;
    private final Locks locks;

    PostedPriceStore(JdbcOperations jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /** Keeps other writers out until this transaction ends, so that what it has read stays true. */
    public void lock() {
        locks.acquire("posted prices");
    }

    /** The intervals that end after the period's start and by its end, by their ends. */
    public NavigableMap<Instant, PostedPrices> endingIn(PostedSeries series, Market market, Period period) {
        StoredSeries stored = StoredSeries.of(series);
        NavigableMap<Instant, PostedPrices> byEnd = new TreeMap<>();
        jdbc.query(
                "select end_at, prices from " + stored.table + " where market = ? and end_at > ? and end_at <= ?",
                row -> {
                    double[] packed = Columns.doubles(row, "prices");
                    byEnd.put(
                            Columns.instant(row, "end_at"),
                            PostedPrices.of(series, (zone, figure) -> packed[stored.position(zone, figure)]));
                },
                market.name(),
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()));
        return byEnd;
    }

    public void remove(PostedSeries series, Market market, Collection<Instant> ends) {
        jdbc.update(
                "delete from " + StoredSeries.of(series).table
                        + " where market = ? and end_at in (select to_timestamp(unnest(?::bigint[])))",
                market.name(),
                ends.stream().mapToLong(Instant::getEpochSecond).toArray());
    }

    public void put(PostedSeries series, Market market, Map<Instant, PostedPrices> byEnd) {
        StoredSeries stored = StoredSeries.of(series);
        String caller = requireNonNullElse(Caller.name(), Caller.ANONYMOUS);
        remove(series, market, byEnd.keySet());
        BinaryCopy.into(
                jdbc,
                stored.table,
                COLUMNS,
                byEnd.entrySet(),
                (interval, row) -> row.text(market.name())
                        .timestamp(interval.getKey())
                        .float8Array(stored.pack(interval.getValue()))
                        .text(caller));
    }

    /** An interval that ends at midnight belongs to the day before. */
    @Override
    public List<Holding> holdings() {
        return jdbc.query(
                """
                select market, min(end_at) - interval '1 second' as first, max(end_at) - interval '1 second' as last
                from (select market, end_at from posted_interval union all select market, end_at from posted_lbmp) as posted
                group by market
                """, (row, number) -> Holding.of(Holding.Dataset.valueOf("POSTED_" + row.getString("market")), row));
    }
}
