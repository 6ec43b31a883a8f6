package org.headroom.market.service;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.Market;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.settlement.HourSettlement;
import org.headroom.market.settlement.IntervalCoverage;
import org.headroom.market.settlement.SettledResources;
import org.headroom.market.settlement.SettlementLine;
import org.headroom.market.store.CommitmentStore;
import org.headroom.market.store.IntervalStore;
import org.headroom.market.store.IntervalStore.IntervalKey;
import org.headroom.platform.problem.Fault;
import org.headroom.platform.problem.ProblemException;
import org.headroom.platform.problem.ProblemType;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Settles stored clearings on request. They never change, so the same ids always give the same settlement. */
@Service
public class SettlementService {

    /** The lines come by hour, resource and product, and each hour is read as it is reached. */
    public record Settlement(Stream<SettlementLine> lines, List<Warning> warnings) {}

    /**
     * Which clearings to settle.
     *
     * @param realTime empty for the newest intervals stored up to the snapshot, and absent for no balancing
     */
    public record Clearings(UUID dayAhead, @Nullable List<UUID> realTime, long snapshot, boolean makeWhole) {}

    private final ClearingService clearings;
    private final IntervalStore intervals;
    private final CommitmentStore commitments;

    SettlementService(ClearingService clearings, IntervalStore intervals, CommitmentStore commitments) {
        this.commitments = commitments;
        this.clearings = clearings;
        this.intervals = intervals;
    }

    public Settlement settle(Clearings which, Period period, @Nullable String resource) {
        long dayAhead = clearings
                .named("id", clearings.summary(which.dayAhead).id(), Market.DAY_AHEAD)
                .number();
        List<IntervalKey> hours = intervals.ofClearing(dayAhead, period);
        if (hours.isEmpty()) {
            throw new InvalidValueException(
                    "from",
                    "The day-ahead clearing has no hour in this period. Leave from and to out to settle all of it.");
        }
        IntervalCoverage.requireDistinctHours(periods(hours));
        List<IntervalKey> found =
                which.realTime == null ? List.of() : realTime(which.realTime, which.snapshot, hours, period);
        List<IntervalKey> realTime = found.stream()
                .filter(key -> hours.stream().anyMatch(hour -> key.period().overlaps(hour.period())))
                .toList();
        Map<Long, List<Seller>> sellers = new HashMap<>();
        // Five-minute clearings mostly repeat one list, which is then held once.
        Map<List<Seller>, List<Seller>> distinct = new HashMap<>();
        realTime.forEach(key -> sellers.computeIfAbsent(
                key.number(), number -> distinct.computeIfAbsent(intervals.resources(number), first -> first)));
        sellers.put(dayAhead, intervals.resources(dayAhead));
        SettledResources settledResources =
                SettledResources.of(requireNonNull(sellers.get(dayAhead)), distinct.keySet());

        List<Seller> wanted = resource == null ? settledResources.sellers() : List.of(settledResources.named(resource));
        Function<IntervalKey, HourSettlement.Scheduled> read = key -> {
            List<Seller> ofClearing = requireNonNull(sellers.get(key.number()));
            return new HourSettlement.Scheduled(
                    ofClearing, intervals.interval(key.number(), key.position(), ofClearing.size()));
        };
        Map<String, BigDecimal> makeWhole = which.makeWhole ? unrecoveredDollars(dayAhead) : Map.of();
        Stream<SettlementLine> lines = hours.stream()
                .flatMap(hour -> new HourSettlement(
                                read.apply(hour),
                                realTime.stream()
                                        .filter(key -> key.period().overlaps(hour.period()))
                                        .map(read)
                                        .toList())
                        .lines(wanted, hour.position() == 0 ? makeWhole : Map.of()));
        List<Warning> warnings = new ArrayList<>(settledResources.warnings());
        if (found.size() > realTime.size()) {
            warnings.add(
                    new Warning(
                            MarketWarningCode.NO_DAY_AHEAD_HOUR,
                            (found.size() - realTime.size())
                                    + " real-time interval(s) lie outside the day-ahead clearing's hours, and were not settled."));
        }
        return new Settlement(lines, warnings);
    }

    private Map<String, BigDecimal> unrecoveredDollars(long clearing) {
        return commitments
                .unrecoveredDollars(clearing)
                .orElseThrow(
                        () -> new InvalidValueException(
                                "makeWhole",
                                "This clearing is not a commitment's, so its units' costs are not known. Leave makeWhole out."));
    }

    private List<IntervalKey> realTime(List<UUID> named, long snapshot, List<IntervalKey> hours, Period period) {
        List<IntervalKey> keys = named.isEmpty()
                ? intervals.newest(
                        Market.REAL_TIME,
                        new Period(
                                hours.get(0).start(),
                                hours.get(hours.size() - 1).period().end()),
                        snapshot)
                : named.stream()
                        .distinct()
                        .flatMap(id -> intervals
                                .ofClearing(
                                        clearings
                                                .named("realTime", id, Market.REAL_TIME)
                                                .number(),
                                        period.wholeHours())
                                .stream())
                        .sorted(Comparator.comparing(IntervalKey::start))
                        .toList();
        List<String> faults = IntervalCoverage.faults(periods(hours), periods(keys));
        if (!faults.isEmpty()) {
            throw new ProblemException(
                    ProblemType.MISSING_DATA,
                    faults.stream().map(fault -> Fault.at("/realTime", fault)).toList());
        }
        return keys;
    }

    private static List<Period> periods(List<IntervalKey> keys) {
        return keys.stream().map(IntervalKey::period).toList();
    }
}
