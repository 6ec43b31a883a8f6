package org.headroom.uncertainty.requirement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Region;
import org.headroom.grid.Warning;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.Horizon;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.RegionalForecast;
import org.headroom.uncertainty.statistics.Bin;
import org.headroom.uncertainty.statistics.ErrorStatistic;
import org.headroom.uncertainty.statistics.StatisticsVersion;

/** Finds the statistic that applies to a forecast, in one version and at one horizon. */
final class StatisticsLookup {
    private static final Warning BORROWED = new Warning(
            UncertaintyWarningCode.BORROWED_STATISTICS,
            "OFFSHORE_WIND has no statistics for its bin, so it borrows those of LAND_WIND.");

    private record Entry(Bin bin, ExpectedError error) {}

    private final StatisticsVersion version;
    private final Horizon horizon;
    private final Map<Component, List<Entry>> bins = new EnumMap<>(Component.class);
    private final Map<Component, MissingInput> absences = new EnumMap<>(Component.class);

    StatisticsLookup(StatisticsVersion version, Horizon horizon) {
        this.version = version;
        this.horizon = horizon;
        for (ErrorStatistic item : version.statistics().items()) {
            if (item.horizon() == horizon) {
                ExpectedError error = new ExpectedError(
                        item.mean(),
                        item.standardDeviation(),
                        item.bin().toString(),
                        false,
                        suspectHours(item.component()));
                bins.computeIfAbsent(item.component(), first -> new ArrayList<>())
                        .add(new Entry(item.bin(), error));
            }
        }
    }

    /** Statistics never change, so ones that counted a wrong hour go on raising requirements until they are computed again. */
    private List<Warning> suspectHours(Component component) {
        return version.statistics().warningsAt(horizon).stream()
                .filter(warning -> warning.hasCode(UncertaintyWarningCode.SUSPECT_HOURS)
                        && warning.detail().startsWith(component.name()))
                .toList();
    }

    ErrorLookupResult find(RegionalForecast forecast) {
        ErrorLookupResult own = find(forecast.component(), forecast);
        if (own instanceof ExpectedError || forecast.component() != Component.OFFSHORE_WIND) {
            return own;
        }
        ErrorLookupResult land = find(Component.LAND_WIND, forecast);
        if (land instanceof ExpectedError error) {
            return new ExpectedError(
                    error.mean(),
                    error.standardDeviation(),
                    error.bin(),
                    true,
                    Warning.join(List.of(BORROWED), error.assumptions()));
        }
        return bins.containsKey(Component.OFFSHORE_WIND) ? own : land;
    }

    private ErrorLookupResult find(Component measured, RegionalForecast forecast) {
        Component component = forecast.component();
        List<Entry> candidates = bins.get(measured);
        if (candidates == null) {
            return absences.computeIfAbsent(
                    component,
                    first -> new MissingInput(
                            UncertaintyWarningCode.NO_STATISTICS,
                            "%s have nothing for %s at %s. Post its history and compute them again, or enter them as published."
                                    .formatted(version.name(), component, horizon)));
        } else if (candidates.get(0).bin.holdsEverything()) {
            return candidates.get(0).error;
        } else if (!forecast.capacityMw().isKnownIn(Region.NYCA)) {
            return MissingInput.noCapacity(component);
        }
        // The statewide share picks the bin for every region, because the statistics were measured statewide.
        for (Entry candidate : candidates) {
            if (candidate.bin.holds(
                    forecast.mw().statewide() / forecast.capacityMw().statewide())) {
                return candidate.error;
            }
        }
        return new MissingInput(
                UncertaintyWarningCode.NO_STATISTICS,
                "%s lack the bin that %s falls in at %s. Compute them with more history or wider bins."
                        .formatted(version.name(), component, horizon));
    }
}
