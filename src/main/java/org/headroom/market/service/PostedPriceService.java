package org.headroom.market.service;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedBatch;
import org.headroom.market.posted.PostedInterval;
import org.headroom.market.posted.PostedPriceRow;
import org.headroom.market.posted.PostedPrices;
import org.headroom.market.posted.PostedSeries;
import org.headroom.market.posted.ShadowPriceRow;
import org.headroom.market.store.PostedPriceStore;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.uncertainty.Changes;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores and lists NYISO's posted prices. */
@Service
public class PostedPriceService {
    private static final int DAYS_AT_A_TIME = 31;

    private final PostedPriceStore store;

    PostedPriceService(PostedPriceStore store) {
        this.store = store;
    }

    /** A later import replaces the zones that it gives, as NYISO's corrections do. */
    @Transactional
    public Changes store(PostedBatch batch) {
        store.lock();
        Changes changes = Changes.NONE;
        for (Map.Entry<PostedBatch.Key, NavigableMap<Instant, PostedPrices>> series :
                batch.intervals().entrySet()) {
            NavigableMap<Instant, PostedPrices> posted = series.getValue();
            for (Period days : new Period(posted.firstKey().minusSeconds(1), posted.lastKey())
                    .wholeHours()
                    .split(DAYS_AT_A_TIME)) {
                changes = store(series.getKey(), days, posted.subMap(days.start(), false, days.end(), true), changes);
            }
        }
        return changes;
    }

    private Changes store(PostedBatch.Key key, Period days, SortedMap<Instant, PostedPrices> posted, Changes soFar) {
        NavigableMap<Instant, PostedPrices> stored = store.endingIn(key.series(), key.market(), days);
        Map<Instant, PostedPrices> changed = new TreeMap<>();
        Changes changes = soFar;
        for (Map.Entry<Instant, PostedPrices> interval : posted.entrySet()) {
            PostedPrices before = stored.get(interval.getKey());
            PostedPrices after = before == null ? interval.getValue() : before.revisedBy(interval.getValue());
            changes = changes.count(before != null, !after.equals(before));
            if (!after.equals(before)) {
                changed.put(interval.getKey(), after);
            }
        }
        store.remove(key.series(), key.market(), superseded(key.market(), posted, stored.navigableKeySet()));
        store.put(key.series(), key.market(), changed);
        return changes;
    }

    /** Stored ends that fall between two consecutive posted ones, as when a spreadsheet has dropped the seconds of off-grid stamps. */
    private static List<Instant> superseded(
            Market market, SortedMap<Instant, PostedPrices> posted, NavigableSet<Instant> stored) {
        return PostedInterval.of(market, posted).stream()
                .filter(interval -> posted.containsKey(interval.start()))
                .flatMap(interval -> stored.subSet(interval.start(), false, interval.end(), false).stream())
                .toList();
    }

    /** Those that the period touches, in time order, read a month at a time. */
    public Stream<PostedInterval> intervals(PostedSeries series, Market market, Period period) {
        // No interval crosses the top of an hour, so each belongs to one piece.
        return period.wholeHours().split(DAYS_AT_A_TIME).stream()
                .flatMap(days -> PostedInterval.of(market, store.endingIn(series, market, days)).stream())
                .filter(interval -> interval.end().isAfter(period.start())
                        && interval.start().isBefore(period.end()));
    }

    public Page<PostedPriceRow> listPrices(
            Market market, Period period, Predicate<PostedPriceRow> wanted, PageQuery page) {
        Stream<PostedPriceRow> rows = rest(period, page).split(DAYS_AT_A_TIME).stream()
                .flatMap(days ->
                        byStart(market, days).stream().flatMap(together -> PostedPriceRow.of(together).stream()));
        return page.page(
                rows.filter(wanted), PageQuery.NO_SNAPSHOT, row -> row.start().toEpochMilli());
    }

    public Page<ShadowPriceRow> listShadowPrices(
            Market market, Period period, Predicate<ShadowPriceRow> wanted, PageQuery page) {
        Stream<ShadowPriceRow> rows = intervals(PostedSeries.ANCILLARY_SERVICES, market, rest(period, page))
                .flatMap(interval -> ShadowPriceRow.of(interval).stream());
        return page.page(
                rows.filter(wanted), PageQuery.NO_SNAPSHOT, row -> row.start().toEpochMilli());
    }

    /** The intervals of both series, grouped by their start and in time order. */
    private Collection<List<PostedInterval>> byStart(Market market, Period days) {
        return Stream.of(PostedSeries.values())
                .flatMap(series -> intervals(series, market, days))
                .collect(Collectors.groupingBy(PostedInterval::start, TreeMap::new, Collectors.toList()))
                .values();
    }

    private static Period rest(Period period, PageQuery page) {
        return period.within(new Period(Instant.ofEpochMilli(page.firstKey()), Instant.MAX));
    }
}
