package org.headroom.nyiso.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitSeason;
import org.headroom.adequacy.system.WeatherYear;
import org.headroom.adequacy.table.PartTable;
import org.headroom.grid.CapabilityPeriod;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.grid.Warning;
import org.headroom.nyiso.NyisoWarningCode;
import org.jspecify.annotations.Nullable;

/** Turns a table of generators into the units, storage, and wind and solar profiles of a system's internal zones. */
public final class GoldBook implements PartTable<GeneratorRow> {
    /** Each is written as {@link ClassFigures} reads it. */
    public record Assumptions(String eford, String meanRepairHours, String storageHours, String largestUnitMw) {}

    private static final Set<String> STORAGE = Set.of("PS", "ES");
    private static final double ROUND_TRIP_EFFICIENCY = 0.8;

    /** Leaves room in a name for the numbers that tell repeats and machines apart. */
    private static final int LONGEST_NAME = 85;

    private static final List<String> PROFILE_KINDS = List.of("Land wind", "Offshore wind", "Solar");

    /** Unless another size is given. */
    private static final double LARGEST_HYDRO_MW = 200;

    private record Plant(String kind, String zone) {}

    private final PowerSystem base;
    private final SystemCheck check;
    private final List<UnitSeason> winters = new ArrayList<>();
    private final ClassFigures efords;
    private final ClassFigures repairHours;
    private final ClassFigures storageHours;
    private final ClassFigures largestMw;
    private final List<Unit> units = new ArrayList<>();
    private final List<StorageUnit> storage = new ArrayList<>();
    private final Map<Plant, Double> profilesMw = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> types = new HashSet<>();
    private final Set<GeneratorRow> rows = new HashSet<>();
    private final List<String> repeated = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> divided = new ArrayList<>();

    public GoldBook(PowerSystem base, Assumptions given) {
        this.base = base;
        this.check = new SystemCheck(base.zones());
        this.efords = figures("eford", given.eford, 0, 0.9, "Give a fraction: 9% is 0.09.");
        this.repairHours = figures("meanRepairHours", given.meanRepairHours, 10, 10_000, "Give it in hours.");
        this.storageHours = figures("storageHours", given.storageHours, 0.1, 1_000, "Give the hours at full output.");
        this.largestMw = figures("largestUnitMw", given.largestUnitMw, 1, Quantities.MAX_MW, "Give it in MW.");
        base.units().stream()
                .filter(unit -> !base.internalZoneNames().contains(unit.zone()))
                .forEach(units::add);
        units.forEach(unit -> names.add(unit.name()));
        findWinters(base.monthsByDay(), base.hours());
    }

    private static ClassFigures figures(String field, String text, double least, double most, String remedy) {
        return new ClassFigures(field, text, figure -> Quantities.requireBetween(field, figure, least, most, remedy));
    }

    private void findWinters(List<Month> months, int hours) {
        for (int day = 0; day < months.size(); day++) {
            int first = day;
            while (day < months.size() && CapabilityPeriod.of(months.get(day)) == CapabilityPeriod.WINTER) {
                day++;
            }
            if (day > first) {
                winters.add(new UnitSeason(24 * first + 1, Math.min(hours, 24 * day), null, null));
            }
        }
    }

    @Override
    public void add(GeneratorRow row) {
        check.requireInternalZone("zone", row.zone());
        types.add(row.unitType());
        if (!rows.add(row)) {
            repeated.add(row.name());
        }
        Quantities.requireAtMost("", repeated, PowerSystem.MAX_UNITS);
        Quantities.requireAtMost("", rows, PowerSystem.MAX_UNITS);
        String kind = profileKind(row);
        boolean isUnit = kind == null && !STORAGE.contains(row.unitType());
        if (row.summerMw() == 0 && (!isUnit || requireNonNullElse(row.winterMw(), 0.0) == 0)) {
            leftOut.add(row.name());
        } else if (kind != null) {
            profilesMw.merge(new Plant(kind, row.zone()), row.summerMw(), Double::sum);
        } else if (isUnit) {
            addUnits(row);
        } else {
            double mw = row.summerMw();
            double mwh = Quantities.round(mw * storageHours.require(row.unitType(), mw, "PS:8,ES:4"));
            storage.add(new StorageUnit(
                    newName(row.name()),
                    row.zone(),
                    mw,
                    mw,
                    mwh,
                    ROUND_TRIP_EFFICIENCY,
                    null,
                    null,
                    eford(row, mw),
                    repair(row, mw)));
        }
    }

    private static @Nullable String profileKind(GeneratorRow row) {
        boolean offshore =
                (row.name() + " " + row.fuels()).toLowerCase(Locale.ROOT).matches("(?s).*\\b(offshore|osw)\\b.*");
        return switch (row.unitType()) {
            case "WT" -> offshore ? "Offshore wind" : "Land wind";
            case "PV" -> "Solar";
            default -> null;
        };
    }

    /** One row may stand for many machines, as Niagara's does, and they do not fail together. */
    private void addUnits(GeneratorRow row) {
        int machines = (int) Math.max(
                1,
                Math.ceil(row.summerMw()
                        / largestMw
                                .find(row.unitType(), row.summerMw())
                                .orElse(row.unitType().equals("HY") ? LARGEST_HYDRO_MW : Quantities.MAX_MW)));
        if (units.size() + machines > PowerSystem.MAX_UNITS) {
            throw new InvalidValueException(
                    "summerMw",
                    "A system may have " + PowerSystem.MAX_UNITS + " units. Check this, or raise largestUnitMw.");
        } else if (machines > 1) {
            divided.add(row.name() + " into " + machines);
        }
        double mw = row.summerMw() / machines;
        double winterMw = requireNonNullElse(row.winterMw(), row.summerMw()) / machines;
        List<UnitSeason> seasons = winterMw == mw
                ? null
                : winters.stream()
                        .map(it -> new UnitSeason(it.firstHour(), it.lastHour(), winterMw, null))
                        .toList();
        for (int machine = 0; machine < machines; machine++) {
            units.add(Unit.of(newName(row.name()), row.zone(), mw, eford(row, mw), repair(row, mw))
                    .varying(null, null, seasons));
        }
    }

    private double eford(GeneratorRow row, double mw) {
        return row.eford() == null ? efords.require(row.unitType(), mw, "CC:0.05,GT:0.1") : row.eford();
    }

    private double repair(GeneratorRow row, double mw) {
        return repairHours.require(row.unitType(), mw, "50,NB:300");
    }

    private String newName(String given) {
        String name = given.codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .strip();
        String unused = name;
        for (int number = 2; !names.add(unused); number++) {
            unused = name + " (" + number + ")";
        }
        return unused;
    }

    @Override
    public PowerSystem system() {
        List<Profile> profiles = new ArrayList<>(base.profiles());
        profiles.removeIf(this::isReplaced);
        profilesMw.forEach(
                (plant, mw) -> profiles.add(profile(plant.kind + " " + plant.zone, plant.zone, Quantities.round(mw))));
        List<WeatherYear> years = PowerSystem.listed(base.weatherYears()).stream()
                .map(year -> rescaled(year, profiles))
                .toList();
        return base.withUnits(units)
                .withStorage(storage)
                .withWeatherYears(List.of())
                .withProfiles(profiles)
                .withWeatherYears(years);
    }

    private boolean isReplaced(Profile profile) {
        return base.internalZoneNames().contains(profile.zone())
                && PROFILE_KINDS.stream().anyMatch(kind -> profile.name().equals(kind + " " + profile.zone()));
    }

    /** A weather year's output follows its profile's new capacity, or goes with it. */
    private WeatherYear rescaled(WeatherYear year, List<Profile> profiles) {
        Map<String, List<Double>> outputs = new HashMap<>(year.outputs());
        base.profiles().stream().filter(this::isReplaced).forEach(old -> {
            List<Double> mw = outputs.remove(old.name());
            profiles.stream()
                    .filter(profile ->
                            mw != null && old.capacityMw() > 0 && profile.name().equals(old.name()))
                    .forEach(profile -> outputs.put(
                            old.name(),
                            Profile.shaped(
                                            old.name(),
                                            old.zone(),
                                            profile.capacityMw(),
                                            requireNonNull(mw).stream().mapToDouble(it -> it / old.capacityMw()))
                                    .outputMw()));
        });
        return new WeatherYear(year.name(), year.probability(), year.loadMw(), outputs);
    }

    /** It keeps the shape that the system has under its name. */
    private Profile profile(String name, String zone, double mw) {
        DoubleStream shares = base.profiles().stream()
                .filter(old -> old.name().equals(name) && old.capacityMw() > 0)
                .findFirst()
                .map(old -> old.outputMw().stream().mapToDouble(output -> output / old.capacityMw()))
                .orElseGet(() -> DoubleStream.of(new double[base.hours()]));
        return Profile.shaped(name, zone, mw, shares);
    }

    @Override
    public List<Warning> warnings() {
        List<String> kept = base.profiles().stream()
                .filter(profile ->
                        !isReplaced(profile) && base.internalZoneNames().contains(profile.zone()))
                .map(Profile::name)
                .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*(wind|solar|offshore).*"))
                .toList();
        List<String> unused = Stream.of(efords, repairHours, storageHours, largestMw)
                .flatMap(figures -> figures.typesNotIn(types))
                .toList();
        return Stream.of(
                        Warning.naming(
                                NyisoWarningCode.NO_CAPABILITY,
                                "row(s) have no capability that counts, and were left out",
                                leftOut),
                        Warning.naming(
                                NyisoWarningCode.DIVIDED_INTO_UNITS,
                                "row(s) are over largestUnitMw, and were divided into equal units",
                                divided),
                        Warning.naming(
                                NyisoWarningCode.REPEATED_ROWS,
                                "row(s) equal an earlier one, and were counted again",
                                repeated),
                        Warning.naming(
                                NyisoWarningCode.OTHER_PROFILES_KEPT,
                                "profile(s) of wind or solar under other names were kept, and may count the table's twice",
                                kept),
                        Warning.naming(
                                NyisoWarningCode.UNUSED_CLASSES, "figure(s) are for a type that no row has", unused))
                .flatMap(Optional::stream)
                .toList();
    }
}
