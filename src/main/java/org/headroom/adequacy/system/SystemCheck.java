package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
        double total = probabilities.stream().mapToDouble(p -> p).sum();
        if (Math.abs(total - 1) > PROBABILITY_ROUNDING) {
            throw new InvalidValueException(
                    "loadBinProbabilities",
                    "They add up to " + Quantities.plain(Quantities.round(total)) + ". Make that 1.");
        }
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
                        * (unit.eford() + requireNonNullElse(unit.deratedShare(), 0.0))
                        / Math.max(1, unit.meanRepairHours()))
                .sum();
        if (outages > MAX_OUTAGES_A_YEAR) {
            throw new InvalidValueException(
                    "units",
                    "These units would have over a million outages a year. Check that meanRepairHours is in hours.");
        }
    }

    public void check(Unit unit) {
        requireZone("zone", unit.zone());
        Fields.check(
                "plannedOutages",
                requireNonNullElse(unit.plannedOutages(), List.of()),
                outage -> Quantities.requireBetween(
                        "lastHour", outage.lastHour(), 1, hours, "The system's year has no more hours."));
    }

    public void check(Tie tie) {
        requireZone("from", tie.from());
        requireZone("to", tie.to());
    }

    public void requireZone(String field, String name) {
        if (!names.contains(name)) {
            throw new InvalidValueException(
                    field,
                    "%s is not a zone of this system. Use one of %s."
                            .formatted(InvalidValueException.quote(name), Names.list(names)));
        }
    }

    private static void requireLength(String field, @Nullable List<Double> values, int length, String each) {
        if (values != null && values.size() != length) {
            throw new InvalidValueException(
                    field, "%s has %s values. Give %s, one for each %s.".formatted(field, values.size(), length, each));
        }
    }
}
