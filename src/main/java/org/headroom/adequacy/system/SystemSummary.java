package org.headroom.adequacy.system;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.headroom.adequacy.AdequacyWarningCode;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;

/**
 * The size of a system, for checking that it was read as meant.
 *
 * @param hours The hours in its year.
 * @param zones How many zones it has.
 * @param units How many units.
 * @param ties How many ties.
 * @param installedMw The capacity of units, profiles, storage and demand response outside external zones, in MW.
 * @param peakLoadMw The highest total load in any hour, before load bins, in MW.
 * @param warnings What looks unintended.
 */
public record SystemSummary(
        int hours, int zones, int units, int ties, double installedMw, double peakLoadMw, List<Warning> warnings) {
    private static final int SHORTEST_YEAR_HOURS = 8736;

    public static SystemSummary of(PowerSystem system) {
        int hours = system.hours();
        List<Warning> warnings = new ArrayList<>();
        if (hours < SHORTEST_YEAR_HOURS) {
            warnings.add(new Warning(
                    AdequacyWarningCode.PART_YEAR,
                    "The load has " + hours + " hours, so indices are for that long and not for a calendar year."));
        }
        Set<String> unconnected = new LinkedHashSet<>(system.zoneNames());
        system.ties().forEach(tie -> unconnected.removeAll(List.of(tie.from(), tie.to())));
        if (system.zones().size() > 1 && !unconnected.isEmpty()) {
            warnings.add(new Warning(
                    AdequacyWarningCode.UNCONNECTED_ZONES,
                    "No tie reaches " + Names.list(unconnected) + ", so each stands alone."));
        }
        List<String> unvaried = system.zones().stream()
                .filter(zone -> zone.loadMw() != null && zone.loadMultipliers() == null)
                .map(SystemZone::name)
                .toList();
        if (system.loadBinProbabilities().size() > 1 && !unvaried.isEmpty()) {
            warnings.add(new Warning(
                    AdequacyWarningCode.NO_LOAD_MULTIPLIERS,
                    "The load of " + Names.list(unvaried)
                            + " is the same in every bin, because loadMultipliers are missing."));
        }
        Warning.naming(
                        AdequacyWarningCode.NO_OUTPUT,
                        "profile(s) count as installed, but give nothing in any hour. Put their shapes",
                        system.profiles().stream()
                                .filter(profile -> profile.capacityMw() > 0
                                        && profile.outputMw().stream().allMatch(mw -> mw == 0))
                                .filter(profile -> PowerSystem.listed(system.weatherYears()).stream()
                                        .noneMatch(year -> year.outputs().containsKey(profile.name())))
                                .map(Profile::name)
                                .toList())
                .ifPresent(warnings::add);
        return new SystemSummary(
                hours,
                system.zones().size(),
                system.units().size(),
                system.ties().size(),
                Quantities.round(system.installedMw(system.internalZoneNames())),
                Quantities.round(system.peakLoadMw(system.internalZoneNames())),
                warnings);
    }

    public SystemSummary withWarnings(List<Warning> more) {
        return new SystemSummary(hours, zones, units, ties, installedMw, peakLoadMw, Warning.join(warnings, more));
    }
}
