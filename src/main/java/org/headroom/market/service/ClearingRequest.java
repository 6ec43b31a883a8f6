package org.headroom.market.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.model.ZonalInterface;
import org.headroom.market.offer.Resource;
import org.headroom.market.realtime.RealTimeCommitment;
import org.jspecify.annotations.Nullable;

/**
 * A market to clear.
 *
 * @param market DAY_AHEAD or REAL_TIME.
 * @param rules The name of a rule set. By default 2025.
 * @param rulesVersion The rule set's version. By default the newest.
 * @param resources The suppliers and their offers.
 * @param interfaces The paths between zones. With none, the state is one bus. With any, only they join zones.
 * @param intervals The intervals, each with its load and targets.
 * @param storedUncertainty When given, even as {}, each interval without uncertaintyMw takes the stored requirements of
 *     the hour that it starts in.
 * @param commitmentFrom The id of a day-ahead clearing. Its resources take their status from it, hour by hour, except where resourceChanges give one.
 * @param realTimeCommitment In real time, how units that start within 30 minutes are started and stopped. Given as {}, that is done for the
 *     least cost. By default they are only started, and only to avoid shedding load.
 */
public record ClearingRequest(
        Market market,
        @Nullable String rules,
        @Nullable Integer rulesVersion,
        List<Resource> resources,
        @Nullable List<ZonalInterface> interfaces,
        List<Interval> intervals,
        @Nullable StoredUncertainty storedUncertainty,
        @Nullable UUID commitmentFrom,
        @Nullable RealTimeCommitment realTimeCommitment) {

    public ClearingRequest {
        if (market == Market.DAY_AHEAD && realTimeCommitment != null) {
            throw new InvalidValueException(
                    "realTimeCommitment",
                    "This applies in real time only. Remove it, or commit the day-ahead market with POST /commitment-studies.");
        }
    }

    /**
     * Which stored requirements to use: DAY_AHEAD_30 day-ahead, and REAL_TIME_30 and REAL_TIME_10 in real time.
     *
     * @param percentile By default 0.95.
     * @param statisticsYear By default, the year before each hour's.
     * @param asOf Use the forecasts and statistics as they stood at this instant. By default, now.
     */
    public record StoredUncertainty(
            @Nullable Double percentile,
            @Nullable Integer statisticsYear,
            @Nullable Instant asOf) {
        public StoredUncertainty {
            if (asOf != null) {
                MarketClock.requireInRange("asOf", asOf);
            }
        }
    }

    /** A request that depends on nothing that can change. */
    public static ClearingRequest pinned(MarketCase market, String rules, int rulesVersion) {
        return new ClearingRequest(
                market.market(),
                rules,
                rulesVersion,
                market.resources(),
                market.interfaces(),
                market.intervals(),
                null,
                null,
                null);
    }

    public MarketCase marketCase() {
        return new MarketCase(market, resources, requireNonNullElse(interfaces, List.of()), intervals);
    }
}
