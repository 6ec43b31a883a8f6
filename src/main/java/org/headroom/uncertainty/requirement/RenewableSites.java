package org.headroom.uncertainty.requirement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;
import org.headroom.uncertainty.Component;
import org.headroom.uncertainty.UncertaintyWarningCode;
import org.headroom.uncertainty.forecast.ComponentForecast;

/** Where wind and solar are forecast at some time in one day. An hour without one of them may be a gap in the data. */
final class RenewableSites {
    private final Map<Component, Set<Zone>> zones = new EnumMap<>(Component.class);

    RenewableSites(Collection<ComponentForecast> day) {
        for (ComponentForecast forecast : day) {
            if (forecast.key().component().isRenewable()) {
                Set<Zone> sites =
                        zones.computeIfAbsent(forecast.key().component(), first -> EnumSet.noneOf(Zone.class));
                Zone.ALL.stream().filter(forecast.forecastMw()::has).forEach(sites::add);
            }
        }
    }

    /** A gap anywhere matters to every region, because it moves the statewide share that picks the bin. */
    List<Warning> absentFrom(List<ComponentForecast> hour) {
        List<Warning> absences = new ArrayList<>();
        for (ComponentForecast forecast : hour) {
            Component component = forecast.key().component();
            for (Zone zone : zones.getOrDefault(component, Set.of())) {
                if (!forecast.forecastMw().has(zone)) {
                    absences.add(
                            new Warning(
                                    UncertaintyWarningCode.ASSUMED_ZERO,
                                    component + " in zone " + zone
                                            + " counts as zero where it has no forecast, though other hours of the day have one."));
                }
            }
        }
        return absences;
    }
}
