package org.headroom.uncertainty.requirement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.forecast.ComponentForecast;
import org.headroom.uncertainty.requirement.Caveats.Gap;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.StatisticsVersion;
import org.jspecify.annotations.Nullable;

/** Finds the statistic that applies to a forecast, in one version. */
final class StatisticsLookup {
    /** Exactly one of the two is present. */
    record Match(
            @Nullable ErrorStatistic statistic, @Nullable Gap gap) {}

    private final StatisticsVersion version;
    private final Map<List<?>, List<ErrorStatistic>> bins;
    private final Map<List<?>, Match> absences = new HashMap<>();

    StatisticsLookup(StatisticsVersion version) {
        this.version = version;
        this.bins = version.statistics().items().stream()
                .collect(Collectors.groupingBy(item -> List.of(item.component(), item.horizon())));
    }

    int version() {
        return version.version();
    }

    Match find(ComponentForecast forecast, Horizon horizon) {
        Component component = forecast.key().component();
        Match own = find(component, forecast, horizon);
        if (own.statistic() == null && component == Component.OFFSHORE_WIND) {
            Match borrowed = find(Component.LAND_WIND, forecast, horizon);
            return borrowed.statistic() != null || !bins.containsKey(List.of(component, horizon)) ? borrowed : own;
        }
        return own;
    }

    private Match find(Component measured, ComponentForecast forecast, Horizon horizon) {
        Component component = forecast.key().component();
        List<ErrorStatistic> candidates = bins.get(List.of(measured, horizon));
        if (candidates == null) {
            return absences.computeIfAbsent(
                    List.of(component, horizon),
                    first -> gap(
                            "NO_STATISTICS",
                            "%s have nothing for %s at %s. Post its history and compute them again, or enter them as published."
                                    .formatted(name(), component, horizon)));
        } else if (candidates.get(0).bin().holdsEverything()) {
            return new Match(candidates.get(0), null);
        }
        // The statewide share picks the bin for every region, because the statistics were measured statewide.
        OptionalDouble share = forecast.shareOfCapacity();
        if (share.isEmpty()) {
            return gap(
                    "NO_CAPACITY",
                    "The bin of " + component
                            + " cannot be picked. Post capacityMw for every zone that has its forecast.");
        }
        for (ErrorStatistic candidate : candidates) {
            if (candidate.bin().holds(share.getAsDouble())) {
                return new Match(candidate, null);
            }
        }
        return gap(
                "NO_STATISTICS",
                "%s lack the bin that %s falls in at %s. Compute them with more history or wider bins."
                        .formatted(name(), component, horizon));
    }

    private String name() {
        return "The statistics of %s (version %s)"
                .formatted(version.statistics().year(), version.version());
    }

    private static Match gap(String code, String cause) {
        return new Match(null, new Gap(code, cause));
    }
}
