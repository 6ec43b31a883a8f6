package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A power system, for one year of up to 8,784 hours. A day is each 24 of them.
 *
 * @param firstDay The date of the first day, which only sorts risk into months. By default January 1.
 * @param loadBinProbabilities How likely each level of load is. They add up to 1. By default there is one bin.
 * @param zones The zones. At least one has load.
 * @param units The generating units.
 * @param profiles Output that is given hour by hour.
 * @param ties The paths between zones, in any mesh. Zones with no tie get no help.
 */
public record PowerSystem(
        @Nullable LocalDate firstDay,
        @Nullable List<Double> loadBinProbabilities,
        List<SystemZone> zones,
        List<Unit> units,
        @Nullable List<Profile> profiles,
        @Nullable List<Tie> ties) {

    public static final int MAX_HOURS = 8784;

    /** Sets of zones are the bits of a long. */
    public static final int MAX_ZONES = 64;

    public static final int MAX_UNITS = 20_000;
    public static final int MAX_TIES = 500;
    private static final int MAX_PROFILES = 300;
    private static final int MAX_BINS = 25;

    public PowerSystem {
        Quantities.requireAtMost("zones", zones, MAX_ZONES);
        Quantities.requireAtMost("units", units, MAX_UNITS);
        zones = List.copyOf(zones);
        units = List.copyOf(units);
        profiles = List.copyOf(requireNonNullElse(profiles, List.of()));
        ties = List.copyOf(requireNonNullElse(ties, List.of()));
        loadBinProbabilities = List.copyOf(requireNonNullElse(loadBinProbabilities, List.of(1.0)));
        Quantities.requireAtMost("profiles", profiles, MAX_PROFILES);
        Quantities.requireAtMost("ties", ties, MAX_TIES);
        Quantities.requireAtMost("loadBinProbabilities", loadBinProbabilities, MAX_BINS);
        if (firstDay != null) {
            MarketClock.requireYear("firstDay", firstDay.getYear());
        }
        new SystemCheck(zones).check(loadBinProbabilities, units, profiles, ties);
    }

    @Override
    public List<Double> loadBinProbabilities() {
        return requireNonNull(loadBinProbabilities);
    }

    @Override
    public List<Profile> profiles() {
        return requireNonNull(profiles);
    }

    @Override
    public List<Tie> ties() {
        return requireNonNull(ties);
    }

    public int hours() {
        return SystemCheck.hoursOf(zones);
    }

    public List<String> zoneNames() {
        return zones.stream().map(SystemZone::name).toList();
    }

    /** Units and profiles in those zones, in MW. */
    public double installedMw(Collection<String> inZones) {
        return units.stream()
                        .filter(unit -> inZones.contains(unit.zone()))
                        .mapToDouble(Unit::capacityMw)
                        .sum()
                + profiles().stream()
                        .filter(profile -> inZones.contains(profile.zone()))
                        .mapToDouble(Profile::capacityMw)
                        .sum();
    }

    public PowerSystem withZones(List<SystemZone> others) {
        return new PowerSystem(firstDay, loadBinProbabilities, others, units, profiles, ties);
    }

    public PowerSystem withUnits(List<Unit> others) {
        return new PowerSystem(firstDay, loadBinProbabilities, zones, others, profiles, ties);
    }

    public PowerSystem withTies(List<Tie> others) {
        return new PowerSystem(firstDay, loadBinProbabilities, zones, units, profiles, others);
    }

    /** The highest sum of these zones' load in any hour, before load bins. */
    public double peakLoadMw(Collection<String> inZones) {
        List<SystemZone> named =
                zones.stream().filter(zone -> inZones.contains(zone.name())).toList();
        return IntStream.range(0, hours())
                .mapToDouble(hour ->
                        named.stream().mapToDouble(zone -> zone.loadMwIn(hour)).sum())
                .max()
                .orElseThrow();
    }
}
