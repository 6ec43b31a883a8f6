package org.headroom.market.clearing;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketProduct;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.model.IntervalProblem;
import org.headroom.market.model.MarketModel;
import org.headroom.market.model.MarketProblem;
import org.headroom.market.model.RampRange;
import org.headroom.market.model.RampStep;
import org.headroom.market.model.SolvedInterval;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.headroom.market.offer.Supply;

/**
 * Clears a real-time market that is too large for one program an hour at a time. Each run looks half an hour further, and starts where the
 * last one's hour ended. Its prices support its own schedule, and the whole may cost a little more than one program's would.
 */
final class RollingDispatch {

    /** Resources times intervals. One program's time grows about as the square of this. */
    private static final int MAX_IN_ONE_PROGRAM = 100_000;

    private static final Duration BINDING = Duration.ofHours(1);
    private static final Duration LOOK_AHEAD = Duration.ofMinutes(90);

    static final Warning WARNING = new Warning(
            MarketWarningCode.ROLLING_DISPATCH,
            "With over %s of resources times intervals, real time was dispatched an hour at a time, looking half an hour further. Storage kept to an hourly plan."
                    .formatted(MAX_IN_ONE_PROGRAM));

    private RollingDispatch() {}

    static boolean isNeededFor(MarketProblem market) {
        return market.market() == Market.REAL_TIME
                && market.linksIntervals()
                && market.base().size() * market.intervals().size() > MAX_IN_ONE_PROGRAM;
    }

    /** The intervals are in time order. */
    static List<SolvedInterval> clear(MarketProblem market) {
        List<IntervalProblem> intervals = market.intervals();
        RollingFleetState fleet = new RollingFleetState(market);
        Map<Integer, List<RampRange>> ranges = new HashMap<>();
        for (int i = 0; i < market.base().size(); i++) {
            Resource resource = market.base().get(i);
            if (resource.ramp() != null && resource.type() != ResourceType.STORAGE) {
                ranges.put(i, RampRange.thatKeepsLaterLimits(RampStep.of(intervals, i, resource)));
            }
        }
        List<SolvedInterval> solved = new ArrayList<>();
        while (solved.size() < intervals.size()) {
            int first = solved.size();
            int bindingEnd = endOf(intervals, first, BINDING);
            // At least one interval is advisory, so that the limits put on it bind no scheduled reserve.
            int end = Math.min(intervals.size(), Math.max(bindingEnd + 1, endOf(intervals, first, LOOK_AHEAD)));
            List<IntervalProblem> window = new ArrayList<>(intervals.subList(first, end));
            if (end < intervals.size()) {
                window.set(window.size() - 1, limited(market, end - 1, ranges));
            }
            List<SolvedInterval> run =
                    MarketModel.clear(fleet.problemOver(window, Map.of())).intervals();
            for (SolvedInterval interval : run.subList(0, (end < intervals.size() ? bindingEnd : end) - first)) {
                fleet.advance(
                        interval.problem(),
                        Map.of(),
                        resource -> interval.dispatch().schedules().mw(resource, MarketProduct.ENERGY));
                solved.add(interval);
            }
        }
        return solved;
    }

    /** The index after the last interval that starts within that length of the first. */
    private static int endOf(List<IntervalProblem> intervals, int first, Duration length) {
        Instant limit = intervals.get(first).start().plus(length);
        return first
                + (int) intervals.stream()
                        .skip(first)
                        .takeWhile(interval -> interval.start().isBefore(limit))
                        .count();
    }

    /** With each resource held to outputs from which it can still ramp to its later limits, such as a stop. */
    private static IntervalProblem limited(MarketProblem market, int t, Map<Integer, List<RampRange>> ranges) {
        IntervalProblem interval = market.intervals().get(t);
        List<Resource> resources = new ArrayList<>(interval.resources());
        List<Supply> supplies = new ArrayList<>(interval.supplies());
        ranges.forEach((position, ofResource) -> {
            Resource resource = resources.get(position);
            RampRange range = ofResource.get(t);
            if (range.lowestMw() > 0 || range.highestMw() < resource.offeredEnergyMw()) {
                double maxMw = Math.min(resource.maxMw(), resource.lowestMw() + range.highestMw());
                resources.set(
                        position,
                        ResourceChange.none(resource.name())
                                .withLimits(Math.min(maxMw, resource.lowestMw() + range.lowestMw()), maxMw)
                                .applyTo(resource));
                supplies.set(position, Supply.of(resources.get(position), market.market(), market.rules()));
            }
        });
        return interval.withResources(resources, supplies);
    }
}
