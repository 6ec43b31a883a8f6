package org.headroom.market.realtime;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket;
import org.headroom.market.clearing.ClearingEngine;
import org.headroom.market.clearing.Interval;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.clearing.MarketCase;
import org.headroom.market.commitment.CommittedStatuses;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.Supply;
import org.headroom.market.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Clears real time, first starting and stopping quick-start units as far as it is asked to. */
public final class RealTimeMarket {

    /** A cleared case. It has every status that was chosen, so it clears to the same result again. */
    public record Cleared(MarketCase market, ClearedMarket cleared) {}

    private final MarketCase given;
    private final MarketCase inherited;
    private final @Nullable DayAheadCommitment dayAhead;
    private final RealTimeCommitment settings;
    private final Rules rules;
    private final Executor executor;

    /** The inherited case is the given one with the day-ahead statuses, if there are any, and ready to clear. */
    public RealTimeMarket(
            MarketCase given,
            MarketCase inherited,
            @Nullable DayAheadCommitment dayAhead,
            RealTimeCommitment settings,
            Rules rules,
            Executor executor) {
        this.given = given;
        this.inherited = inherited;
        this.dayAhead = dayAhead;
        this.settings = settings;
        this.rules = rules;
        this.executor = executor;
    }

    public Cleared clear() {
        return switch (settings.modeOrDefault()) {
            case NONE -> withStatusesGiven(inherited);
            case ECONOMIC -> economically();
            case TO_AVOID_SHEDDING -> avoidingShedding();
        };
    }

    private Cleared withStatusesGiven(MarketCase market) {
        return new Cleared(market, ClearingEngine.clear(market, rules, executor));
    }

    private Cleared economically() {
        MarketCase.requireFitsOneProgram(given.resources(), given.intervals());
        ClearingEngine.problem(inherited, rules);
        if (hasOverlaps()) {
            throw new InvalidValueException(
                    "realTimeCommitment",
                    "Some intervals overlap, so units cannot be committed through them. Correct them, or remove this.");
        }
        List<QuickStartUnits.Unit> units = quickStartUnits().all();
        Set<String> names = units.stream().map(unit -> unit.terms().name()).collect(Collectors.toSet());
        // Day-ahead minimum down times no longer hold for units whose statuses are chosen afresh.
        MarketCase open = inherited.withIntervals(IntStream.range(
                        0, given.intervals().size())
                .mapToObj(t -> {
                    Map<String, ResourceChange> own = given.intervals().get(t).changesByName();
                    return inherited
                            .intervals()
                            .get(t)
                            .withChanges(names.stream()
                                    .sorted()
                                    .map(name -> own.getOrDefault(name, ResourceChange.none(name)))
                                    .toList());
                })
                .toList());
        return units.isEmpty()
                ? withStatusesGiven(inherited)
                : withStatusesGiven(committed(open, units, commit(open, units, null)));
    }

    private Cleared avoidingShedding() {
        Cleared baseline = withStatusesGiven(inherited);
        List<ClearedInterval> intervals = inTimeOrder(
                baseline.cleared.intervals(), interval -> interval.outcome().start());
        List<Period> shedding = intervals.stream()
                .map(ClearedInterval::outcome)
                .filter(outcome -> !outcome.loadShedMw().isEmpty())
                .map(IntervalOutcome::period)
                .toList();
        if (shedding.isEmpty() || hasOverlaps()) {
            return baseline;
        }
        List<QuickStartUnits.Unit> units = quickStartUnits().startableAround(shedding);
        List<BitSet> online = units.isEmpty()
                ? List.of()
                : commit(inherited, units, new ClearedMarket(baseline.cleared.resources(), intervals, List.of()));
        List<Integer> started = IntStream.range(0, units.size())
                .filter(i -> !online.get(i).equals(units.get(i).baseline()))
                .boxed()
                .toList();
        if (started.isEmpty()) {
            return baseline;
        }
        Cleared result = withStatusesGiven(committed(
                inherited,
                started.stream().map(units::get).toList(),
                started.stream().map(online::get).toList()));
        if (shedMwh(result.cleared) > shedMwh(baseline.cleared) - Supply.TOLERANCE_MW) {
            return baseline;
        }
        Warning warning = new Warning(
                MarketWarningCode.UNITS_STARTED,
                Warning.sample(
                                "unit(s) were started to avoid shedding load",
                                started.stream()
                                        .map(i -> units.get(i).terms().name())
                                        .toList())
                        + " To take statuses as given, set realTimeCommitment's mode to NONE.");
        return new Cleared(result.market, result.cleared.withWarnings(List.of(warning)));
    }

    private static double shedMwh(ClearedMarket cleared) {
        return cleared.intervals().stream()
                .map(ClearedInterval::outcome)
                .mapToDouble(outcome -> outcome.minutes()
                        / 60
                        * outcome.loadShedMw().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                .sum();
    }

    private QuickStartUnits quickStartUnits() {
        return new QuickStartUnits(
                sorted(given), sorted(inherited), dayAhead, requireNonNullElse(settings.units(), List.of()));
    }

    private List<BitSet> commit(MarketCase market, List<QuickStartUnits.Unit> units, @Nullable ClearedMarket baseline) {
        return LookAhead.commit(
                ClearingEngine.problem(sorted(market), rules),
                units.stream().map(QuickStartUnits.Unit::termsFavouringBaseline).toList(),
                settings.lookAhead(),
                baseline);
    }

    /** With its intervals in the order that they were given. */
    private static MarketCase committed(MarketCase market, List<QuickStartUnits.Unit> units, List<BitSet> online) {
        Map<Instant, Interval> written = CommittedStatuses.writtenInto(
                        sorted(market),
                        units.stream().map(QuickStartUnits.Unit::terms).toList(),
                        online)
                .intervals()
                .stream()
                .collect(Collectors.toMap(Interval::start, interval -> interval));
        return market.withIntervals(market.intervals().stream()
                .map(interval -> requireNonNull(written.get(interval.start())))
                .toList());
    }

    private boolean hasOverlaps() {
        List<Interval> intervals = sorted(given).intervals();
        return IntStream.range(1, intervals.size())
                .anyMatch(t ->
                        intervals.get(t).start().isBefore(intervals.get(t - 1).end()));
    }

    private static MarketCase sorted(MarketCase market) {
        return market.withIntervals(inTimeOrder(market.intervals(), Interval::start));
    }

    private static <T> List<T> inTimeOrder(List<T> intervals, Function<T, Instant> start) {
        return intervals.stream().sorted(Comparator.comparing(start)).toList();
    }
}
