package org.headroom.market.shortage;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.headroom.grid.HourTally;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;
import org.headroom.market.clearing.IntervalOutcome;
import org.headroom.market.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The record of shortages over a period. Give it intervals in time order. */
public final class ShortageHistory {
    /** NYISO's 2019 report on shortage pricing calls a shortage persistent from this many intervals. */
    public static final int PERSISTENT_INTERVALS = 3;

    private record Curve(RequirementKey requirement, String rules, int version) {}

    private final Map<Curve, BandTally> tallies =
            new TreeMap<>(Comparator.comparing(Curve::requirement, RequirementKey.ORDER)
                    .thenComparing(Curve::rules)
                    .thenComparingInt(Curve::version));
    private final Map<RequirementKey, ShortageRun> open = new HashMap<>();
    private final List<ShortageRun> runs = new ArrayList<>();
    private final HourTally gaps = new HourTally();
    private final HourTally overlaps = new HourTally();
    private @Nullable Instant began;
    private @Nullable Instant reached;

    public void add(IntervalOutcome cleared, RuleSet rules) {
        Period interval = cleared.period();
        List<RequirementObservation> observed = new ArrayList<>();
        cleared.constraints()
                .forEach(constraint -> observed.add(new RequirementObservation(
                        RequirementKey.of(constraint), interval, constraint.shadowPrice(), constraint.shortageMw())));
        IntervalOutcome.RegulationOutcome regulation = cleared.regulation();
        if (regulation.cause() != null) {
            observed.add(new RequirementObservation(
                    RequirementKey.REGULATION, interval, regulation.shadowPrice(), regulation.shortageMw()));
        }
        add(interval, observed, rules);
    }

    void add(Period interval, List<RequirementObservation> observed, RuleSet rules) {
        if (reached != null && Duration.between(reached, interval.start()).abs().toSeconds() > 0) {
            (interval.start().isAfter(reached) ? gaps : overlaps).add(MarketClock.hourOf(reached));
        }
        began = requireNonNullElse(began, interval.start());
        reached = interval.end();
        Map<RequirementKey, ShortageRun> stillOpen = new HashMap<>();
        for (RequirementObservation observation : observed) {
            RequirementKey requirement = observation.requirement();
            if (tallies.computeIfAbsent(
                            new Curve(requirement, rules.name(), rules.version()),
                            first -> new BandTally(requirement, rules))
                    .add(observation)) {
                ShortageRun run = open.get(requirement);
                if (run == null || !run.runsInto(observation)) {
                    run = new ShortageRun(observation);
                    runs.add(run);
                }
                run.add(observation);
                stillOpen.put(requirement, run);
            }
        }
        open.clear();
        open.putAll(stillOpen);
    }

    /** From the first interval to the last. */
    public Optional<Period> span() {
        return began == null || reached == null ? Optional.empty() : Optional.of(new Period(began, reached));
    }

    /** By requirement, rule set and rising price. */
    public List<BandRow> bands() {
        return tallies.values().stream().flatMap(BandTally::rows).toList();
    }

    /** By start. */
    public List<PersistentShortage> persistent(int fewestIntervals) {
        return runs.stream()
                .map(ShortageRun::row)
                .filter(run -> run.intervals() >= fewestIntervals)
                .toList();
    }

    public List<Warning> warnings() {
        return Stream.of(
                        gaps.warning(
                                MarketWarningCode.MISSING_INTERVALS,
                                "A gap between intervals opens in %s. A gap ends any shortage."),
                        overlaps.warning(
                                MarketWarningCode.OVERLAPPING_INTERVALS, "Intervals overlap in %s. Each was counted."))
                .flatMap(Optional::stream)
                .toList();
    }
}
