package org.headroom.market.store;

import java.util.List;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.offer.Offer;
import org.headroom.platform.database.Columns;
import org.headroom.platform.holding.Holding;
import org.headroom.platform.holding.Holdings;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Offers are only ever added to. Each row is the whole of one resource's offer for a market and hour, as of one revision. */
@Repository
public class OfferStore implements Holdings {
    private final JdbcOperations jdbc;

    OfferStore(JdbcOperations jdbc) {
        this.jdbc = jdbc;
    }

    /** For use within one transaction. */
    public OfferStaging staging() {
        return new OfferStaging(jdbc);
    }

    /** By hour, market and resource. A filter that is null lets all through. */
    public List<Offer> find(Period period, @Nullable Market market, @Nullable String resource, long revision) {
        return JdbcClient.create(jdbc)
                .sql("""
                select distinct on (hour_beginning, market, resource) * from offer
                where hour_beginning >= :start and hour_beginning < :end and revision <= :revision
                  and market = coalesce(:market, market) and resource = coalesce(:resource, resource)
                order by hour_beginning, market, resource, revision desc
                """)
                .param("start", Columns.timestamp(period.start()))
                .param("end", Columns.timestamp(period.end()))
                .param("revision", revision)
                .param("market", market == null ? null : market.name())
                .param("resource", resource)
                .query((row, number) -> OfferColumns.read(row))
                .list();
    }

    @Override
    public List<Holding> holdings() {
        return jdbc.query(
                "select min(hour_beginning) as first, max(hour_beginning) as last from offer having min(hour_beginning) is not null",
                (row, number) -> Holding.of(Holding.Dataset.OFFERS, row));
    }
}
