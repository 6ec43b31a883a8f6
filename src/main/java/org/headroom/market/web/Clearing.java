package org.headroom.market.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.model.Schedules;
import org.headroom.market.store.ClearingSummary;
import org.headroom.market.store.StoredClearing;
import org.headroom.market.store.UncertaintySource;
import org.headroom.platform.list.LazyList;
import org.jspecify.annotations.Nullable;

/**
 * A stored clearing. It never changes.
 *
 * @param id The clearing's id.
 * @param recordedAt When the clearing was stored.
 * @param recordedBy Who stored it: the name of an API key, or the subject of a token.
 * @param market The market that was cleared.
 * @param rules The name of the rule set that it was cleared under.
 * @param rulesVersion The rule set's version.
 * @param rerunOf For a rerun, the id of the clearing that it repeats.
 * @param uncertainty Where the uncertainty MW came from, if from the stored requirements.
 * @param warnings Load that was shed, and inputs that had no effect.
 * @param intervals The clearing's intervals, in the order that they were given.
 */
record Clearing(
        UUID id,
        Instant recordedAt,
        @Nullable String recordedBy,
        Market market,
        String rules,
        int rulesVersion,
        @Nullable UUID rerunOf,
        @Nullable UncertaintySource uncertainty,
        List<Warning> warnings,
        List<IntervalResult> intervals) {

    /**
     * One interval's prices, shortages and schedules. Prices are in $/MWh.
     *
     * @param schedules One for each resource, in the order of their names. Absent with schedules=false.
     */
    record IntervalResult(
            @JsonUnwrapped IntervalOutcome outcome,
            @Nullable List<Schedule> schedules) {}

    /**
     * What one resource is to supply.
     *
     * @param resource The resource's name.
     * @param energyMw The resource's output, minimum included, in MW.
     * @param regulationMw The resource's regulation capacity, in MW.
     * @param reserveMw Each reserve product, in MW. None is counted in another.
     * @param levelMwh For a resource that has storage, the energy held at the end of the interval, in MWh.
     */
    record Schedule(
            String resource,
            double energyMw,
            double regulationMw,
            ReserveMw reserveMw,
            @Nullable Double levelMwh) {}

    /**
     * MW of each reserve product.
     *
     * @param SPIN Spinning reserve.
     * @param TEN 10-minute non-synchronised reserve.
     * @param THIRTY 30-minute reserve.
     */
    record ReserveMw(double SPIN, double TEN, double THIRTY) {}

    static Clearing of(StoredClearing stored, boolean withSchedules) {
        ClearingSummary it = stored.summary();
        ClearedMarket cleared = stored.cleared();
        List<IntervalResult> intervals = cleared.intervals().stream()
                .map(interval -> new IntervalResult(
                        interval.outcome(), withSchedules ? schedules(cleared.resources(), interval) : null))
                .toList();
        return new Clearing(
                it.id(),
                it.recordedAt(),
                it.recordedBy(),
                it.market(),
                it.rules(),
                it.rulesVersion(),
                it.rerunOf(),
                stored.uncertainty(),
                cleared.warnings(),
                intervals);
    }

    private static List<Schedule> schedules(List<Seller> resources, ClearedInterval interval) {
        Schedules mw = interval.schedules();
        return new LazyList<>(
                resources.size(),
                i -> new Schedule(
                        resources.get(i).name(),
                        mw.mw(i, MarketProduct.ENERGY),
                        mw.mw(i, MarketProduct.REGULATION),
                        new ReserveMw(
                                mw.mw(i, MarketProduct.SPIN),
                                mw.mw(i, MarketProduct.TEN),
                                mw.mw(i, MarketProduct.THIRTY)),
                        interval.outcome().levelMwh(resources.get(i).name())));
    }
}
