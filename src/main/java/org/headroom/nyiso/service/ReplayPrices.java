package org.headroom.nyiso.service;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.headroom.grid.Period;
import org.headroom.market.Market;
import org.headroom.market.posted.PostedSeries;
import org.headroom.market.service.ClearingService;
import org.headroom.market.service.PostedPriceService;
import org.headroom.market.service.StoredDays;
import org.headroom.nyiso.replay.PricePair;
import org.headroom.nyiso.replay.StatewidePrices;
import org.springframework.stereotype.Service;

/** Holds a replay's cleared prices against the posted ones that are stored now. */
@Service
public class ReplayPrices {
    private final PostedPriceService posted;
    private final StoredDays stored;
    private final ClearingService clearings;

    ReplayPrices(PostedPriceService posted, StoredDays stored, ClearingService clearings) {
        this.posted = posted;
        this.stored = stored;
        this.clearings = clearings;
    }

    /** By hour and product, for a pinned request and its clearings. */
    public List<PricePair> pairs(ReplayRequest request, List<UUID> ids) {
        Period withDayBefore = Period.ofDays(request.from().minusDays(1), request.to());
        StatewidePrices statewide = new StatewidePrices(
                Stream.of(PostedSeries.values())
                        .flatMap(series -> posted.intervals(series, Market.DAY_AHEAD, withDayBefore)),
                stored.loadMw(withDayBefore, requireNonNull(request.asOf())));
        return ids.stream()
                .flatMap(id -> clearings.get(id).cleared().intervals().stream())
                .flatMap(hour -> statewide.pairedWith(hour.outcome()))
                .toList();
    }
}
