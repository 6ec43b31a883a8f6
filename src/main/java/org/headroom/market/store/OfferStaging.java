package org.headroom.market.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.market.offer.Offer;
import org.headroom.platform.database.BinaryCopy;
import org.headroom.platform.database.Columns;
import org.headroom.uncertainty.Changes;
import org.springframework.jdbc.core.JdbcOperations;

/** One upload's offers on their way in. They wait in a temporary table, as a month of NYISO's would fill the heap. */
public final class OfferStaging {
    private static final int ROWS_AT_A_TIME = 5_000;
    private static final String KEY = String.join(", ", OfferColumns.KEY);
    private static final String TERMS = String.join(", ", OfferColumns.TERMS);
    /** Until the offers are stored, the revision column holds their order of arrival. */
    private static final List<String> COLUMNS = Stream.of(OfferColumns.KEY, OfferColumns.TERMS, List.of("revision"))
            .flatMap(List::stream)
            .toList();

    private final JdbcOperations jdbc;
    private final List<Offer> waiting = new ArrayList<>();

    private long staged;
    private boolean hasTable;

    OfferStaging(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    public void add(Offer offer) {
        waiting.add(offer);

        if (waiting.size() == ROWS_AT_A_TIME) {
            flush();
        }
    }

    public long size() {
        return staged + waiting.size();
    }

    /** Forgets the offers that came after so many, as when their file turns out to be bad. */
    public void keepFirst(long count) {
        if (size() > count) {
            flush();
            jdbc.update("delete from staged_offer where revision >= ?", count);
            staged = count;
        }
    }

    /** From the first hour to the end of the last. */
    public Period span() {
        flush();
        return jdbc.queryForObject(
                "select min(hour_beginning) as first, max(hour_beginning) as last from staged_offer",
                (row, number) -> new Period(
                        Columns.instant(row, "first"),
                        Columns.instant(row, "last").plus(MarketClock.HOUR)));
    }

    /** The resources that have different offers for one market and hour, in order. */
    public List<String> resourcesWithConflicts() {
        flush();
        return jdbc.query("""
                select distinct resource from staged_offer
                where (%1$s) in (select %1$s from staged_offer group by %1$s having count(*) > 1)
                group by %1$s having count(distinct (%2$s)) > 1 order by resource
                """.formatted(KEY, TERMS), (row, number) -> row.getString(1));
    }

    /** The resources of these offers, and of those stored for the same hours. */
    public List<String> resourcesInItsHours() {
        Period hours = span();
        return jdbc.query(
                "select resource from staged_offer union select resource from offer where hour_beginning >= ? and hour_beginning < ? order by 1",
                (row, number) -> row.getString(1),
                Columns.timestamp(hours.start()),
                Columns.timestamp(hours.end()));
    }

    /** Adds, under the revision, the last offer of each resource, market and hour where it differs from the stored one. */
    public Changes store(long revision) {
        flush();
        return jdbc.queryForObject(
                """
                with posted as (
                    select distinct on (%1$s) %1$s, %2$s, (%2$s) as terms from staged_offer order by %1$s, revision desc),
                compared as (
                    select posted.*, stored.revision is not null as was_stored, posted.terms is distinct from stored.terms as differs
                    from posted left join lateral (
                        select revision, (%2$s) as terms from offer
                        where (%1$s) = (posted.hour_beginning, posted.market, posted.resource)
                        order by revision desc limit 1) as stored on true),
                added as (
                    insert into offer (%1$s, %2$s, revision) select %1$s, %2$s, ? from compared where differs)
                select count(*) filter (where not was_stored), count(*) filter (where was_stored and differs), count(*) filter (where not differs)
                from compared
                """.formatted(KEY, TERMS),
                (row, number) -> new Changes(row.getInt(1), row.getInt(2), row.getInt(3)),
                revision);
    }

    private void flush() {
        if (!hasTable) {
            hasTable = true;
            jdbc.execute("create temporary table staged_offer (like offer) on commit drop");
        }
        BinaryCopy.into(
                jdbc,
                "staged_offer",
                COLUMNS,
                waiting,
                (offer, row) -> OfferColumns.write(offer, row).bigint(staged++));
        waiting.clear();
    }
}
