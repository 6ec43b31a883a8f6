package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Checks that a system's parts fit its zones and each other. */
public final class SystemCheck {
    /** Published probabilities are rounded, so they may miss 1 by this much. They are then scaled to add up. */
    private static final double PROBABILITY_ROUNDING = 0.002;

    /** A year's outages are held in memory. New York has about 6,000. */
    private static final double MAX_OUTAGES_A_YEAR = 1_000_000;

    private final List<SystemZone> zones;
    private final Set<String> names;
    private final int hours;

    public SystemCheck(List<SystemZone> zones) {
        Names.requireDistinct("zones", zones, SystemZone::name);
        this.zones = zones;
        this.names = zones.stream().map(SystemZone::name).collect(Collectors.toCollection(LinkedHashSet::new));
        this.hours = hoursOf(zones);
        if (hours == 0) {
            throw new InvalidValueException("zones", "No zone has any load. Give loadMw for at least one.");
        } else if (zones.stream().noneMatch(SystemZone::countsInIndices)) {
            throw new InvalidValueException(
                    "zones", "Every zone is external, so there is nothing to study. Make at least one internal.");
        }
    }

    static int hoursOf(List<SystemZone> zones) {
        return zones.stream()
                .mapToInt(zone -> zone.loadMw() == null ? 0 : zone.loadMw().size())
                .max()
                .orElse(0);
    }

    void check(List<Double> probabilities, List<Unit> units, List<Profile> profiles, List<Tie> ties) {
        Fields.check(
                "loadBinProbabilities",
                probabilities,
                p -> Quantities.requireBetween("", p, 0, 1, "Give a probability as a fraction."));
        requireWhole(
                "loadBinProbabilities",
                probabilities.stream().mapToDouble(p -> p).sum());
        Names.requireDistinct("units", units, Unit::name);
        Names.requireDistinct("profiles", profiles, Profile::name);
        Names.requireDistinct("ties", ties, Tie::name);
        Fields.check("zones", zones, zone -> {
            requireLength("loadMw", zone.loadMw(), hours, "hour of the longest load");
            requireLength(
                    "loadMultipliers", zone.loadMultipliers(), probabilities.size(), "entry of loadBinProbabilities");
        });
        Fields.check("units", units, this::check);
        Fields.check("ties", ties, this::check);
        Fields.check("profiles", profiles, profile -> {
            requireZone("zone", profile.zone());
            requireLength("outputMw", profile.outputMw(), hours, "hour of load");
        });
        double outages = units.stream()
                .mapToDouble(unit -> hours
                        * (unit.efordByHour(hours).max() + requireNonNullElse(unit.deratedShare(), 0.0))
                        / (unit.hourlyCapacityMw() == null ? Math.max(1, unit.meanRepairHours()) : 1))
                .sum();
        if (outages > MAX_OUTAGES_A_YEAR) {
            throw new InvalidValueException(
                    "units",
                    "These units would have over a million outages a year. Check that meanRepairHours is in hours.");
        }
    }

    private static void requireWhole(String field, double total) {
        if (Math.abs(total - 1) > PROBABILITY_ROUNDING) {
            throw new InvalidValueException(
                    field, "They add up to " + Quantities.plain(Quantities.round(total)) + ". Make that 1.");
        }
    }

    void checkDispatched(List<StorageUnit> storage, List<DemandResponse> demandResponse, List<EmergencyStep> steps) {
        Names.requireDistinct("storage", storage, StorageUnit::name);
        Names.requireDistinct("demandResponse", demandResponse, DemandResponse::name);
        Fields.check("storage", storage, store -> requireInternalZone("zone", store.zone()));
        Fields.check("demandResponse", demandResponse, response -> requireInternalZone("zone", response.zone()));
        Fields.check("emergencySteps", steps, stepCheck());
    }

    /** For steps taken one after another, each against those before it. */
    public Consumer<EmergencyStep> stepCheck() {
        Map<Integer, String> stepNames = new HashMap<>();
        Set<String> keys = new HashSet<>();
        return step -> {
            requireInternalZone("zone", step.zone());
            if (!stepNames.computeIfAbsent(step.step(), first -> step.name()).equals(step.name())) {
                throw new InvalidValueException(
                        "name",
                        "An earlier entry gives step " + step.step() + " another name. Use one, or number it anew.");
            } else if (!keys.add(step.key())) {
                throw new InvalidValueException(
                        "zone", "An earlier entry has this step and zone. Give their sum once.");
            }
        };
    }

    void checkGroups(List<TieGroup> groups, List<Tie> ties, @Nullable Double maxAssistanceMw) {
        Names.requireDistinct("tieGroups", groups, TieGroup::name);
        List<String> tieNames = ties.stream().map(Tie::name).toList();
        Fields.check(
                "tieGroups",
                groups,
                group -> Fields.check("ties", group.ties(), tie -> requireKnown("name", tie.name(), tieNames, "tie")));
        if (maxAssistanceMw != null && zones.stream().allMatch(SystemZone::countsInIndices)) {
            throw new InvalidValueException(
                    "maxAssistanceMw",
                    "No zone is external, so there is no assistance to cap. Mark one, or remove this.");
        } else if (zones.size() + TieGroup.parallelTies(groups, ties).size() + (maxAssistanceMw == null ? 0 : 1)
                > PowerSystem.MAX_ZONES) {
            throw new InvalidValueException(
                    "zones",
                    "A cap on assistance, and each grouped tie that runs beside another, takes the place of one of the %s zones allowed. Merge some."
                            .formatted(PowerSystem.MAX_ZONES));
        }
    }

    void checkWeather(List<WeatherYear> years, List<Profile> profiles) {
        Names.requireDistinct("weatherYears", years, WeatherYear::name);
        Map<String, Double> capacitiesMw =
                profiles.stream().collect(Collectors.toMap(Profile::name, Profile::capacityMw));
        Fields.check("weatherYears", years, year -> {
            year.loads().forEach((zone, mw) -> {
                requireZone("loadMw" + Fields.step(zone), zone);
                requireLength("loadMw" + Fields.step(zone), mw, hours, "hour of load");
            });
            year.outputs().forEach((profile, mw) -> {
                String field = "outputMw" + Fields.step(profile);
                requireKnown(field, profile, new TreeSet<>(capacitiesMw.keySet()), "profile");
                requireLength(field, mw, hours, "hour of load");
                HourlySeries.checked(
                        field,
                        mw,
                        -Quantities.MAX_MW,
                        requireNonNull(capacitiesMw.get(profile)),
                        "It cannot pass the profile's capacityMw.");
            });
        });
        if (!years.isEmpty()) {
            requireWhole(
                    "weatherYears",
                    years.stream().mapToDouble(WeatherYear::probability).sum());
        }
    }

    public void requireInYear(int lastHour) {
        Quantities.requireBetween("lastHour", lastHour, 1, hours, "The system's year has no more hours.");
    }

    public void check(Unit unit) {
        requireZone("zone", unit.zone());
        requireLength("hourlyCapacityMw", unit.hourlyCapacityMw(), hours, "hour of load");
        requireLength("hourlyEford", unit.hourlyEford(), hours, "hour of load");
        Fields.check("seasons", PowerSystem.listed(unit.seasons()), season -> requireInYear(season.lastHour()));
        Fields.check(
                "plannedOutages",
                requireNonNullElse(unit.plannedOutages(), List.of()),
                outage -> requireInYear(outage.lastHour()));
    }

    public void check(Tie tie) {
        requireZone("from", tie.from());
        requireZone("to", tie.to());
        requireLength("hourlyForwardMw", tie.hourlyForwardMw(), hours, "hour of load");
        requireLength("hourlyReverseMw", tie.hourlyReverseMw(), hours, "hour of load");
        Fields.check("seasons", PowerSystem.listed(tie.seasons()), season -> requireInYear(season.lastHour()));
    }

    /** They are the field {@code adjustmentsMw} of a request. */
    public void checkAdjustments(Map<String, Double> mwByZone) {
        mwByZone.forEach((zone, mw) -> {
            String field = "adjustmentsMw" + Fields.step(zone);
            requireZone(field, zone);
            Quantities.requireSignedMw(field, mw);
        });
    }

    public void requireZone(String field, String name) {
        requireKnown(field, name, names, "zone");
    }

    public void requireInternalZone(String field, String name) {
        requireZone(field, name);
        if (zones.stream().anyMatch(zone -> zone.name().equals(name) && !zone.countsInIndices())) {
            throw new InvalidValueException(
                    field,
                    InvalidValueException.quote(name)
                            + " is external, and so can have only load, units and profiles. Use an internal zone.");
        }
    }

    public static void requireKnown(String field, String name, Collection<String> known, String kind) {
        if (!known.contains(name)) {
            throw new InvalidValueException(
                    field,
                    "%s is not a %s of this system. %s"
                            .formatted(
                                    InvalidValueException.quote(name),
                                    kind,
                                    known.isEmpty()
                                            ? "It has none."
                                            : "Use one of "
                                                    + Names.list(known.stream()
                                                            .limit(PowerSystem.MAX_ZONES)
                                                            .toList()) + "."));
        }
    }

    private static void requireLength(String field, @Nullable List<Double> values, int length, String each) {
        if (values != null && values.size() != length) {
            throw new InvalidValueException(
                    field, "%s has %s values. Give %s, one for each %s.".formatted(field, values.size(), length, each));
        }
    }
}
