package org.headroom.capacity.sensitivity;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemChanges;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a study's system and areas, made together.
 *
 * @param name What to call it in the result.
 * @param capacityChangesMw Installed MW to add or remove, by zone. An addition is one new unit, and a removal shrinks the zone's units alike.
 * @param eford The new units' share of time out. By default, the mean of the units in the zone's locality, or in the zone if it has none.
 * @param tieChangesMw MW to add to a tie's forward limit, by its name.
 * @param importLimitChangesMw MW to add to the import limit behind a locality's floor, by its name.
 * @param floors New floors, as shares of peak, by locality.
 * @param netConeChanges $/kW-year to add to the whole of an area's net CONE curve, by its name, with NYCA for the state.
 * @param systemChanges Parts of the system to replace or add, such as storage. They are changed first.
 */
public record Scenario(
        String name,
        @Nullable Map<String, Double> capacityChangesMw,
        @Nullable Double eford,
        @Nullable Map<String, Double> tieChangesMw,
        @Nullable Map<String, Double> importLimitChangesMw,
        @Nullable Map<String, Double> floors,
        @Nullable Map<String, Double> netConeChanges,
        @Nullable SystemChanges systemChanges) {

    public static final Scenario BASE = new Scenario("Base", null, null, null, null, null, null, null);

    private static final double USUAL_REPAIR_HOURS = 50;

    public Scenario {
        Names.requireName("name", name);
        Quantities.requireBetween("eford", eford, 0, 0.9, "Give a fraction: 9% is 0.09.");
    }

    /** Whether it changes nothing else. NYISO judges a method's stability on these. */
    boolean changesOnlyGeneration() {
        return systemChanges == null
                && Stream.of(tieChangesMw, importLimitChangesMw, floors, netConeChanges)
                        .allMatch(changes -> changes == null || changes.isEmpty());
    }

    public PowerSystem applyTo(PowerSystem stored, List<Locality> localities) {
        PowerSystem system = systemChanges == null
                ? stored
                : Fields.under(
                        "systemChanges", () -> requireNonNull(systemChanges).applyTo(stored));
        List<Unit> units = new ArrayList<>(system.units());
        each("capacityChangesMw", capacityChangesMw, system.zoneNames(), (zone, mw) -> {
            Quantities.requireSignedMw("", mw);
            if (mw > 0) {
                units.add(added(system, localities, zone, mw));
            } else if (mw < 0) {
                double unitsMw = system.units().stream()
                        .filter(unit -> unit.zone().equals(zone))
                        .mapToDouble(Unit::capacityMw)
                        .sum();
                Quantities.requireBetween("", mw, -unitsMw, 0, "The zone's units have no more than that.");
                units.replaceAll(unit -> unit.zone().equals(zone) ? unit.scaledBy(1 + mw / unitsMw) : unit);
            }
        });
        List<Tie> ties = new ArrayList<>(system.ties());
        each(
                "tieChangesMw",
                tieChangesMw,
                ties.stream().map(Tie::name).toList(),
                (tieName, mw) -> ties.replaceAll(tie -> tie.name().equals(tieName) ? tie.raisedBy(mw) : tie));
        return system.withUnits(units).withTies(ties);
    }

    private Unit added(PowerSystem system, List<Locality> localities, String zone, double mw) {
        List<String> zones =
                Locality.innermost(localities, zone).map(Locality::zones).orElse(List.of(zone));
        List<Unit> near = system.units().stream()
                .filter(unit -> zones.contains(unit.zone()) && unit.capacityMw() > 0)
                .toList();
        List<Unit> like = near.isEmpty() ? system.units() : near;
        double totalMw =
                Math.max(1e-9, like.stream().mapToDouble(Unit::capacityMw).sum());
        double outShare = requireNonNullElse(
                eford,
                Math.max(0, 1 - like.stream().mapToDouble(Unit::unforcedMw).sum() / totalMw));
        double repairHours = like.stream()
                        .mapToDouble(unit -> unit.meanRepairHours() * unit.capacityMw())
                        .sum()
                / totalMw;
        return Unit.of("Added in " + zone, zone, mw, outShare, repairHours < 10 ? USUAL_REPAIR_HOURS : repairHours);
    }

    public Areas applyTo(Areas areas) {
        Map<String, Locality> localities = new LinkedHashMap<>();
        areas.localities().forEach(locality -> localities.put(locality.name(), locality));
        each(
                "importLimitChangesMw",
                importLimitChangesMw,
                localities.keySet(),
                (area, mw) -> localities.compute(area, (same, locality) -> {
                    Locality.TransmissionSecurity security =
                            requireNonNull(locality).transmissionSecurity();
                    if (security == null) {
                        throw new InvalidValueException(
                                "",
                                "This locality has no transmissionSecurity, so it has no import limit to change. Give its new floor in floors.");
                    }
                    return locality.withFloor(security.withLimit(security.limitMw() + mw, null), null);
                }));
        each(
                "floors",
                floors,
                localities.keySet(),
                (area, floor) -> localities.compute(
                        area, (same, locality) -> requireNonNull(locality).withFloor(null, floor)));
        List<NetCone> state = new ArrayList<>(List.of(areas.state().netCone()));
        each(
                "netConeChanges",
                netConeChanges,
                Stream.concat(localities.keySet().stream(), Stream.of(Areas.STATE))
                        .toList(),
                (area, dollars) -> {
                    if (area.equals(Areas.STATE)) {
                        state.set(0, new NetCone(state.get(0).raisedBy(dollars), null));
                    } else {
                        localities.compute(
                                area,
                                (same, locality) -> requireNonNull(locality)
                                        .withNetCone(new NetCone(locality.netCone(), locality.netConeBasis())
                                                .raisedBy(dollars)));
                    }
                });
        return new Areas(
                new Areas.State(
                        areas.state().irm(),
                        areas.state().peakLoadMw(),
                        areas.state().levelOfExcessMw(),
                        state.get(0)),
                List.copyOf(localities.values()));
    }

    /** In the order of their names, with any refusal placed at the entry. */
    private static void each(
            String field,
            @Nullable Map<String, Double> changes,
            Collection<String> known,
            BiConsumer<String, Double> change) {
        new TreeMap<>(requireNonNullElse(changes, Map.of())).forEach((key, value) -> {
            try {
                if (!known.contains(key)) {
                    throw new InvalidValueException(
                            "",
                            InvalidValueException.quote(key) + " is not known here. Use one of " + Names.list(known)
                                    + ".");
                }
                change.accept(key, value);
            } catch (InvalidValueException refusal) {
                throw new InvalidValueException(field + Fields.step(key), refusal.detail());
            }
        });
    }
}
