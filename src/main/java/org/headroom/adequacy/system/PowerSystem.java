package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
 * @param tieGroups Limits on the sum of several ties' flows.
 * @param storage Batteries and other stores of energy.
 * @param demandResponse Load that can be cut or put off.
 * @param emergencySteps Emergency operating procedures, which are the last resort.
 * @param weatherYears Several years' load and output, each with a probability. By default there is one, the zones' and profiles' own.
 * @param maxAssistanceMw The most that all external zones together may lend in an hour, in MW. By default only the ties limit it.
 */
public record PowerSystem(
        @Nullable LocalDate firstDay,
        @Nullable List<Double> loadBinProbabilities,
        List<SystemZone> zones,
        List<Unit> units,
        @Nullable List<Profile> profiles,
        @Nullable List<Tie> ties,
        @Nullable List<TieGroup> tieGroups,
        @Nullable List<StorageUnit> storage,
        @Nullable List<DemandResponse> demandResponse,
        @Nullable List<EmergencyStep> emergencySteps,
        @Nullable List<WeatherYear> weatherYears,
        @Nullable Double maxAssistanceMw) {

    public static final int MAX_HOURS = 8784;

    /** Sets of zones are the bits of a long. */
    public static final int MAX_ZONES = 64;

    public static final int MAX_UNITS = 20_000;
    public static final int MAX_TIES = 500;
    /** Of storage, of demand response, and of emergency steps' zones. */
    public static final int MAX_DISPATCHED = 300;

    public static final int MAX_GROUPS = 30;
    public static final int MAX_WEATHER_YEARS = 40;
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
        tieGroups = Hourly.optional("tieGroups", tieGroups, MAX_GROUPS);
        storage = Hourly.optional("storage", storage, MAX_DISPATCHED);
        demandResponse = Hourly.optional("demandResponse", demandResponse, MAX_DISPATCHED);
        emergencySteps = Hourly.optional("emergencySteps", emergencySteps, MAX_DISPATCHED);
        weatherYears = Hourly.optional("weatherYears", weatherYears, MAX_WEATHER_YEARS);
        Quantities.requireMw("maxAssistanceMw", maxAssistanceMw);
        SystemCheck check = new SystemCheck(zones);
        check.check(loadBinProbabilities, units, profiles, ties);
        check.checkDispatched(listed(storage), listed(demandResponse), listed(emergencySteps));
        check.checkGroups(listed(tieGroups), ties, maxAssistanceMw);
        check.checkWeather(listed(weatherYears), profiles);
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

    /** Without the neighbours. */
    public List<String> internalZoneNames() {
        return zones.stream()
                .filter(SystemZone::countsInIndices)
                .map(SystemZone::name)
                .toList();
    }

    /** An optional part's entries. */
    public static <T> List<T> listed(@Nullable List<T> part) {
        return requireNonNullElse(part, List.of());
    }

    /** Units, profiles, storage and demand response in those zones, in MW. */
    public double installedMw(Collection<String> inZones) {
        return sumIn(inZones, units, Unit::zone, Unit::capacityMw)
                + sumIn(inZones, profiles(), Profile::zone, Profile::capacityMw)
                + sumIn(inZones, listed(storage), StorageUnit::zone, StorageUnit::dischargeMw)
                + sumIn(inZones, listed(demandResponse), DemandResponse::zone, DemandResponse::capacityMw);
    }

    private static <T> double sumIn(
            Collection<String> inZones, List<T> parts, Function<T, String> zone, ToDoubleFunction<T> mw) {
        return parts.stream()
                .filter(part -> inZones.contains(zone.apply(part)))
                .mapToDouble(mw)
                .sum();
    }

    /** With none of the optional parts but ties. */
    public static PowerSystem of(List<SystemZone> zones, List<Unit> units, List<Tie> ties) {
        return new PowerSystem(null, null, zones, units, null, ties, null, null, null, null, null, null);
    }

    public PowerSystem withZones(List<SystemZone> others, @Nullable Double assistanceMw) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                others,
                units,
                profiles,
                ties,
                tieGroups,
                storage,
                demandResponse,
                emergencySteps,
                weatherYears,
                assistanceMw);
    }

    public PowerSystem withUnits(List<Unit> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                others,
                profiles,
                ties,
                tieGroups,
                storage,
                demandResponse,
                emergencySteps,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withTies(List<Tie> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                others,
                tieGroups,
                storage,
                demandResponse,
                emergencySteps,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withTieGroups(List<TieGroup> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                ties,
                others,
                storage,
                demandResponse,
                emergencySteps,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withStorage(List<StorageUnit> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                ties,
                tieGroups,
                others,
                demandResponse,
                emergencySteps,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withDemandResponse(List<DemandResponse> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                ties,
                tieGroups,
                storage,
                others,
                emergencySteps,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withEmergencySteps(List<EmergencyStep> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                ties,
                tieGroups,
                storage,
                demandResponse,
                others,
                weatherYears,
                maxAssistanceMw);
    }

    public PowerSystem withWeatherYears(List<WeatherYear> others) {
        return new PowerSystem(
                firstDay,
                loadBinProbabilities,
                zones,
                units,
                profiles,
                ties,
                tieGroups,
                storage,
                demandResponse,
                emergencySteps,
                others,
                maxAssistanceMw);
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
