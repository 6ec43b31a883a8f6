package org.headroom.uncertainty.backtest;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.headroom.grid.HourTally;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.history.HistoryDays;
import org.headroom.uncertainty.requirement.PastHour;

/** The hours of a year whose error is known, in each region that a backtest scores, and why the others are left out. */
final class ScoredHours {
    /** An hour, and its error in each region that has one. */
    record Hour(PastHour past, Map<Region, Double> errorMw) {}

    private final BacktestScope scope;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<PastHour> hours;
    private final Set<Region> regions = EnumSet.noneOf(Region.class);

    /** Wind or solar with no row counts as none, as in a requirement. Load does not, unless the year has none at all. */
    ScoredHours(BacktestScope scope, HistoryDays history) {
        this.scope = scope;
        List<PastHour> year = LocalDate.of(scope.year(), 1, 1)
                .datesUntil(LocalDate.of(scope.year() + 1, 1, 1))
                .flatMap(day -> PastHour.in(history.on(day)).stream())
                .toList();
        boolean hasLoad = year.stream().anyMatch(PastHour::hasLoad);
        hours = year.stream().filter(hour -> !hasLoad || hour.hasLoad()).toList();
        scope.regions().forEach(region -> regions.add(regionToScoreFor(region)));
        regions.forEach(this::noteWhatIsLeftOut);
        if (!hasLoad && regions.stream().anyMatch(this::hasAnyHour)) {
            warnings.add(new Warning(
                    UncertaintyWarningCode.NO_LOAD_HISTORY,
                    "The year has no NET_LOAD history, so this scores wind and solar alone."));
        }
    }

    private Region regionToScoreFor(Region asked) {
        if (hasAnyHour(asked) || !hasAnyHour(Region.NYCA)) {
            return asked;
        }
        warnings.add(new Warning(
                UncertaintyWarningCode.STATEWIDE_HISTORY,
                "%s has no history of its own for %s at %s, so the state's was used, and the rows are NYCA's. Post history by zone, or import NYISO's files again."
                        .formatted(asked, scope.year(), scope.horizon())));
        return Region.NYCA;
    }

    private boolean hasAnyHour(Region region) {
        return hours.stream().anyMatch(hour -> isScored(hour, region));
    }

    private boolean isScored(PastHour hour, Region region) {
        return !Double.isNaN(hour.errorMw(region, scope.horizon()));
    }

    private void noteWhatIsLeftOut(Region region) {
        Set<Instant> scored = new HashSet<>();
        Map<Component, HourTally> statewideOnly = new EnumMap<>(Component.class);
        hours.stream().filter(hour -> isScored(hour, region)).forEach(hour -> {
            scored.add(hour.hour());
            hour.rows().stream()
                    .filter(row -> row.cannotBePlacedIn(region))
                    .forEach(row -> statewideOnly
                            .computeIfAbsent(row.statewide().component(), first -> new HourTally())
                            .add(hour.hour()));
        });
        HourTally leftOut = new HourTally();
        Period.ofYear(scope.year()).hours().stream()
                .filter(hour -> !scored.contains(hour))
                .forEach(leftOut::add);
        leftOut.warning(
                        UncertaintyWarningCode.INCOMPLETE_HISTORY,
                        "Not scored" + (region == Region.NYCA ? "" : " in " + region)
                                + ": %s. An hour needs the day-ahead forecast, the actual and the " + scope.horizon()
                                + " forecast of each component that it has. Post them to /history.")
                .ifPresent(warnings::add);
        statewideOnly.forEach((component, tally) -> warnings.add(new Warning(
                UncertaintyWarningCode.NO_ZONAL_HISTORY,
                "%s is known only statewide in %s, so %s's error and requirement leave it out. Post its history by zone."
                        .formatted(component, tally, region))));
    }

    /** Those asked for, with NYCA in the place of any that has no history. */
    Set<Region> regions() {
        return regions;
    }

    NavigableMap<LocalDate, List<Hour>> byDay() {
        NavigableMap<LocalDate, List<Hour>> days = new TreeMap<>();
        for (PastHour hour : hours) {
            Map<Region, Double> errorMw = new EnumMap<>(Region.class);
            regions.stream()
                    .filter(region -> isScored(hour, region))
                    .forEach(region -> errorMw.put(region, hour.errorMw(region, scope.horizon())));
            if (!errorMw.isEmpty()) {
                days.computeIfAbsent(MarketClock.dayOf(hour.hour()), first -> new ArrayList<>())
                        .add(new Hour(hour, errorMw));
            }
        }
        return days;
    }

    List<Warning> warnings() {
        return warnings;
    }
}
