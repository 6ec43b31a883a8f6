package org.headroom.market.store;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedPrices;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.platform.database.Locks;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.stereotype.Repository;

/** One row for each market and interval, holding the latest prices imported for it. */
@Repository
public class PostedPriceStore implements Holdings {
    private static final List<String> COLUMNS = List.of("market", "end_at", "prices");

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
    public NavigableMap<Instant, PostedPrices> endingIn(Market market, Period period) {
        NavigableMap<Instant, PostedPrices> byEnd = new TreeMap<>();
        jdbc.query(
                "select end_at, prices from posted_interval where market = ? and end_at > ? and end_at <= ?",
                row -> {
                    byEnd.put(Columns.instant(row, "end_at"), PostedPrices.of(Columns.doubles(row, "prices")));
                },
                market.name(),
                Columns.timestamp(period.start()),
                Columns.timestamp(period.end()));
        return byEnd;
    }

    public void remove(Market market, Collection<Instant> ends) {
        jdbc.update(
                "delete from posted_interval where market = ? and end_at in (select to_timestamp(unnest(?::bigint[])))",
                market.name(),
                ends.stream().mapToLong(Instant::getEpochSecond).toArray());
    }

    public void put(Market market, Map<Instant, PostedPrices> byEnd) {
        remove(market, byEnd.keySet());
        BinaryCopy.into(
                jdbc,
                "posted_interval",
                COLUMNS,
                byEnd.entrySet(),
                (interval, row) -> row.text(market.name())
                        .timestamp(interval.getKey())
                        .float8Array(interval.getValue().toArray()));
    }

    /** An interval that ends at midnight belongs to the day before. */
    @Override
    public List<Holding> holdings() {
        return jdbc.query(
                """
    select market, min(end_at) - interval '1 second' as first, max(end_at) - interval '1 second' as last
    from posted_interval group by market
    """, (row, number) -> Holding.of(Holding.Dataset.valueOf("POSTED_" + row.getString("market")), row));
    }
}
