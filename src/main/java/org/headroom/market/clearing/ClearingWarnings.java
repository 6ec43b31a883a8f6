package org.headroom.market.clearing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Names;
import org.headroom.grid.Warning;
import org.headroom.grid.WarningCode;
import org.headroom.grid.Zone;
import org.headroom.market.MarketWarningCode;

/** What the reader of a clearing should not miss, as one warning for each cause. */
final class ClearingWarnings {

    private final Set<Warning> fromRules = new LinkedHashSet<>();
    private final Map<ResourceWarning, SortedSet<String>> resources = new EnumMap<>(ResourceWarning.class);

    void add(Warning warning) {
        fromRules.add(warning);
    }

    void about(ResourceWarning warning, String resource) {
        resources.computeIfAbsent(warning, first -> new TreeSet<>()).add(resource);
    }

    List<Warning> with(MarketCase market, List<IntervalOutcome> outcomes) {
        List<Warning> warnings = new ArrayList<>(fromRules);
        resources.forEach((warning, names) -> warnings.add(warning.naming(names)));
        unconnected(market).ifPresent(warnings::add);
        inIntervals(
                        MarketWarningCode.OVERLAPPING_INTERVALS,
                        "An earlier interval overlaps",
                        overlaps(market.intervals()))
                .ifPresent(warnings::add);
        inIntervals(
                        MarketWarningCode.LOAD_SHED,
                        "Load was shed in",
                        starts(outcomes, outcome -> !outcome.loadShedMw().isEmpty()))
                .ifPresent(warnings::add);
        inIntervals(
                        MarketWarningCode.SURPLUS,
                        "Minimum output was more than load could absorb in",
                        starts(outcomes, outcome -> outcome.surplusMw() > 0))
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Interfaces replace the single bus altogether, which is easy to forget when giving only the one that binds. */
    private static Optional<Warning> unconnected(MarketCase market) {
        Set<Zone> zones = EnumSet.noneOf(Zone.class);
        market.resources().forEach(resource -> zones.add(resource.zone()));
        market.intervals().forEach(interval -> zones.addAll(interval.loadMw().keySet()));
        market.interfaces().forEach(path -> zones.removeAll(List.of(path.from(), path.to())));
        return market.interfaces().isEmpty() || zones.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        MarketWarningCode.UNCONNECTED_ZONES,
                        "No interface reaches " + Names.list(zones) + ", so each was cleared as an island."));
    }

    private static List<Instant> overlaps(List<Interval> intervals) {
        List<Instant> starts = new ArrayList<>();
        Instant reached = Instant.MIN;
        for (Interval interval :
                intervals.stream().sorted(Comparator.comparing(Interval::start)).toList()) {
            if (interval.start().isBefore(reached)) {
                starts.add(interval.start());
            }
            reached = interval.end().isAfter(reached) ? interval.end() : reached;
        }
        return starts;
    }

    private static List<Instant> starts(List<IntervalOutcome> outcomes, Predicate<IntervalOutcome> affected) {
        return outcomes.stream()
                .filter(affected)
                .map(IntervalOutcome::start)
                .sorted()
                .toList();
    }

    private static Optional<Warning> inIntervals(WarningCode code, String what, List<Instant> starts) {
        return starts.stream()
                .findFirst()
                .map(first -> new Warning(
                        code,
                        "%s %s interval(s), the first starting %s."
                                .formatted(what, starts.size(), MarketClock.format(first))));
    }
}
