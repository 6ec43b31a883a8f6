package org.headroom.market.service;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.Quantities;
import org.headroom.market.Market;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.clearing.ZonalInterface;
import org.headroom.market.commitment.CommittableUnit;
import org.headroom.market.offer.Resource;
import org.headroom.market.rules.RuleSet;
import org.headroom.market.store.UncertaintySource;
import org.jspecify.annotations.Nullable;

/**
 * A day-ahead market in which some resources' status is to be chosen.
 *
 * @param rules The name of a rule set. By default 2025.
 * @param rulesVersion Its version. By default the newest.
 * @param resources The suppliers and their offers, as in a clearing. One that is not among the units keeps the status given.
 * @param units The resources to commit. A status in an interval's resourceChanges fixes one for that hour.
 * @param interfaces The paths between zones. With none, the state is one bus.
 * @param intervals The hours of one market day, in order.
 * @param storedUncertainty When given, even as {}, each hour without uncertaintyMw takes the stored requirements.
 * @param relativeGap Stop once the cost is proven within this share of the least. By default 0.001.
 * @param timeLimitSeconds Stop searching after this long, with the best commitment found. By default 120.
 */
public record CommitmentRequest(
        @Nullable String rules,
        @Nullable Integer rulesVersion,
        List<Resource> resources,
        List<CommittableUnit> units,
        @Nullable List<ZonalInterface> interfaces,
        List<Interval> intervals,
        ClearingRequest.@Nullable StoredUncertainty storedUncertainty,
        @Nullable Double relativeGap,
        @Nullable Double timeLimitSeconds) {

    public CommitmentRequest {
        Quantities.requireBetween("relativeGap", relativeGap, 0, 0.5, "Give a fraction, such as 0.01 for 1%.");
        Quantities.requireBetween("timeLimitSeconds", timeLimitSeconds, 1, 3_600, "Give it in seconds.");
    }

    MarketCase marketCase() {
        return new MarketCase(Market.DAY_AHEAD, resources, requireNonNullElse(interfaces, List.of()), intervals);
    }

    double gap() {
        return requireNonNullElse(relativeGap, 0.001);
    }

    double seconds() {
        return requireNonNullElse(timeLimitSeconds, 120.0);
    }

    CommitmentRequest pinnedTo(RuleSet ruleSet, @Nullable UncertaintySource uncertainty) {
        ClearingRequest.StoredUncertainty pinned = storedUncertainty == null || uncertainty == null
                ? null
                : new ClearingRequest.StoredUncertainty(
                        uncertainty.percentile(), storedUncertainty.statisticsYear(), uncertainty.asOf());
        return new CommitmentRequest(
                ruleSet.name(), ruleSet.version(), resources, units, interfaces, intervals, pinned, gap(), seconds());
    }
}
