package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.Month;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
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
 * @param ties The paths between zones, in any mesh. Zones with no tie get no assistance.
 * @param tieGroups Limits on the sum of several ties' flows.
 * @param storage Batteries and other stores of energy.
 * @param demandResponse Load that can be curtailed or deferred.
 * @param emergencySteps Emergency operating procedures, which are the last resort.
 * @param weatherYears Several years' load and output, each with a probability. By default there is one, the zones' and profiles' own.
 * @param maxAssistanceMw The most that all external zones together may supply in an hour, in MW. By default only the ties limit it.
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
    public static final int MAX_BINS = 25;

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
        tieGroups = HourlySeries.optional("tieGroups", tieGroups, MAX_GROUPS);
        storage = HourlySeries.optional("storage", storage, MAX_DISPATCHED);
        demandResponse = HourlySeries.optional("demandResponse", demandResponse, MAX_DISPATCHED);
        emergencySteps = HourlySeries.optional("emergencySteps", emergencySteps, MAX_DISPATCHED);
        weatherYears = HourlySeries.optional("weatherYears", weatherYears, MAX_WEATHER_YEARS);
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

    /** A system's parts, to be changed and then checked together. */
    private static final class Draft {
        @Nullable
        LocalDate firstDay;

        List<Double> loadBinProbabilities;
        List<SystemZone> zones;
        List<Unit> units;
        List<Profile> profiles;
        List<Tie> ties;

        @Nullable
        List<TieGroup> tieGroups;

        @Nullable
        List<StorageUnit> storage;

        @Nullable
        List<DemandResponse> demandResponse;

        @Nullable
        List<EmergencyStep> emergencySteps;

        @Nullable
        List<WeatherYear> weatherYears;

        @Nullable
        Double maxAssistanceMw;

        Draft(PowerSystem system) {
            firstDay = system.firstDay;
            loadBinProbabilities = system.loadBinProbabilities();
            zones = system.zones;
            units = system.units;
            profiles = system.profiles();
            ties = system.ties();
            tieGroups = system.tieGroups;
            storage = system.storage;
            demandResponse = system.demandResponse;
            emergencySteps = system.emergencySteps;
            weatherYears = system.weatherYears;
            maxAssistanceMw = system.maxAssistanceMw;
        }
    }

    private PowerSystem with(Consumer<Draft> change) {
        Draft it = new Draft(this);
        change.accept(it);
        return new PowerSystem(
                it.firstDay,
                it.loadBinProbabilities,
                it.zones,
                it.units,
                it.profiles,
                it.ties,
                it.tieGroups,
                it.storage,
                it.demandResponse,
                it.emergencySteps,
                it.weatherYears,
                it.maxAssistanceMw);
    }

    public PowerSystem withZones(List<SystemZone> others, @Nullable Double assistanceMw) {
        return with(it -> {
            it.zones = others;
            it.maxAssistanceMw = assistanceMw;
        });
    }

    public PowerSystem withLoad(LocalDate first, List<SystemZone> others, List<WeatherYear> years) {
        return with(it -> {
            it.firstDay = first;
            it.zones = others;
            it.weatherYears = years;
        });
    }

    public PowerSystem withLoadBins(List<Double> probabilities, List<SystemZone> others) {
        return with(it -> {
            it.loadBinProbabilities = probabilities;
            it.zones = others;
        });
    }

    public PowerSystem withUnits(List<Unit> others) {
        return with(it -> it.units = others);
    }

    public PowerSystem withProfiles(List<Profile> others) {
        return with(it -> it.profiles = others);
    }

    public PowerSystem withTies(List<Tie> others) {
        return with(it -> it.ties = others);
    }

    public PowerSystem withTieGroups(List<TieGroup> others) {
        return with(it -> it.tieGroups = others);
    }

    public PowerSystem withStorage(List<StorageUnit> others) {
        return with(it -> it.storage = others);
    }

    public PowerSystem withDemandResponse(List<DemandResponse> others) {
        return with(it -> it.demandResponse = others);
    }

    public PowerSystem withEmergencySteps(List<EmergencyStep> others) {
        return with(it -> it.emergencySteps = others);
    }

    public PowerSystem withWeatherYears(List<WeatherYear> others) {
        return with(it -> it.weatherYears = others);
    }

    /** The month of each of its days. */
    public List<Month> monthsByDay() {
        LocalDate first = requireNonNullElse(firstDay, LocalDate.of(hours() == MAX_HOURS ? 2024 : 2025, 1, 1));
        return first.datesUntil(first.plusDays((hours() + 23) / 24))
                .map(LocalDate::getMonth)
                .toList();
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
