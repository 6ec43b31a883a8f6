package org.headroom.market.service;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.report.ChangeRow;
import org.headroom.market.report.ConstraintRow;
import org.headroom.market.report.PriceRow;
import org.headroom.market.report.ScheduleRow;
import org.headroom.market.store.ClearingStore;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.IntervalStore;
import org.headroom.market.store.IntervalStore.IntervalKey;
import org.headroom.platform.list.Page;
import org.headroom.platform.list.PageQuery;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Pages of stored clearings, and of their prices, constraints, schedules and changes. */
@Service
public class ClearingLists {
    /** Which stored intervals a list draws on, in time order. */
    public record Selection(List<IntervalKey> intervals, long snapshot) {}

    private final ClearingService clearings;
    private final ClearingStore store;
    private final IntervalStore intervals;

    ClearingLists(ClearingService clearings, ClearingStore store, IntervalStore intervals) {
        this.clearings = clearings;
        this.store = store;
        this.intervals = intervals;
    }

    public Page<ClearingSummary> clearings(Period period, @Nullable Market market, PageQuery page) {
        long newest = snapshot(page);
        return page.page(
                store.list(period, market, page.firstKey(), newest, page.size() + 1).stream(),
                newest,
                ClearingSummary::number);
    }

    /** The newest clearing that the first page saw. */
    public long snapshot(PageQuery page) {
        return page.snapshotOr(store::newestNumber);
    }

    public Selection ofClearing(UUID id, Period period) {
        return new Selection(intervals.ofClearing(clearings.summary(id).number(), period), PageQuery.NO_SNAPSHOT);
    }

    public Selection newest(Market market, Period period, PageQuery page) {
        long newest = snapshot(page);
        return new Selection(intervals.newest(market, period, newest), newest);
    }

    public Page<PriceRow> prices(Selection selection, Predicate<PriceRow> filter, PageQuery page) {
        return page(
                selection,
                keys -> intervals.outcomes(keys).map(it -> PriceRow.of(it.clearing(), it.outcome())),
                filter,
                PriceRow::start,
                page);
    }

    public Page<ConstraintRow> constraints(UUID id, Period period, PageQuery page) {
        return page(
                ofClearing(id, period),
                keys -> intervals.outcomes(keys).map(it -> ConstraintRow.of(it.outcome())),
                any -> true,
                ConstraintRow::start,
                page);
    }

    public Page<ScheduleRow> schedules(Selection selection, Predicate<ScheduleRow> filter, PageQuery page) {
        Map<Long, List<Seller>> resourcesByClearing = new HashMap<>();
        Function<IntervalKey, List<ScheduleRow>> rows = key -> {
            List<Seller> resources = resourcesByClearing.computeIfAbsent(key.number(), intervals::resources);
            return ScheduleRow.of(
                    key.clearing(), resources, intervals.interval(key.number(), key.position(), resources.size()));
        };
        return page(selection, keys -> keys.stream().map(rows), filter, ScheduleRow::start, page);
    }

    /** How a rerun differs from the clearing that it repeats. */
    public Page<ChangeRow> changes(UUID id, Predicate<ChangeRow> filter, PageQuery page) {
        ClearingSummary rerun = clearings.summary(id);
        if (rerun.rerunOf() == null) {
            throw new ProblemException(
                    ProblemType.NOT_FOUND,
                    "This clearing is not a rerun, so it has no changes. POST /clearings/" + id + "/reruns makes one.");
        }
        long original = clearings.summary(rerun.rerunOf()).number();
        List<Seller> resources = intervals.resources(original);
        Function<IntervalKey, List<ChangeRow>> rows = key -> ChangeRow.between(
                resources,
                intervals.interval(original, key.position(), resources.size()),
                intervals.interval(key.number(), key.position(), resources.size()));
        return page(
                ofClearing(id, MarketClock.ALL_TIME), keys -> keys.stream().map(rows), filter, ChangeRow::start, page);
    }

    private <T extends Record> Page<T> page(
            Selection selection,
            Function<List<IntervalKey>, Stream<List<T>>> rowsOfEach,
            Predicate<T> filter,
            Function<T, Instant> start,
            PageQuery page) {
        long first = page.firstKey();
        Stream<T> all = rowsOfEach
                .apply(selection.intervals.stream()
                        .filter(key -> key.start().toEpochMilli() >= first)
                        .toList())
                .flatMap(List::stream)
                .filter(filter);
        long[] numbers = selection.intervals.stream()
                .mapToLong(IntervalKey::number)
                .distinct()
                .toArray();
        return page.page(all, selection.snapshot, row -> start.apply(row).toEpochMilli())
                .withWarnings(SelectionWarnings.of(selection.intervals, store.warnings(numbers)));
    }
}
