package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.Network;
import org.headroom.adequacy.network.Watts;
import org.headroom.adequacy.sample.Box;
import org.headroom.adequacy.sample.ZonalShift;
import org.headroom.adequacy.simulation.SystemModel;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemCheck;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Turns requirements into a system. Each area's own zones get perfect capacity of (its requirement less its children's,
 * less what is installed there) times the availability of its units, spread by the shift weights. That is linear.
 */
public final class CapacityShift implements ZonalShift {
    private static final double WEIGHT_ROUNDING = 0.002;

    /** Of a neighbour, whose capacity never moves. */
    private static final int NO_AREA = -1;

    private final Areas areas;
    private final List<String> zoneNames;

    /** By zone: its area, and the MW that it gains for each MW of that area's own requirement. */
    private final int[] areaOf;

    private final double[] share;
    private final double[] installedMw;

    /** Zones are numbered as in the model. */
    public CapacityShift(
            PowerSystem system, SystemModel model, Areas areas, @Nullable Map<String, Double> stateWeights) {
        this.areas = areas;
        this.zoneNames = model.zoneNames();
        SystemCheck check = new SystemCheck(system.zones());
        Fields.check(
                "localities",
                areas.localities(),
                locality -> Fields.check("zones", locality.zones(), zone -> check.requireInternalZone("", zone)));
        this.areaOf = IntStream.range(0, model.network().zones())
                .map(zone -> model.topology().isInternal(zone) ? innermost(areas, zoneNames.get(zone)) : NO_AREA)
                .toArray();
        this.share = new double[areaOf.length];
        this.installedMw = new double[areas.count() + 1];
        Fields.check(
                "localities",
                areas.localities(),
                locality -> spread(system, areas.localities().indexOf(locality), locality.shiftWeights()));
        spread(system, areas.count(), stateWeights);
    }

    private static int innermost(Areas areas, String zone) {
        return Locality.innermost(areas.localities(), zone)
                .map(areas.localities()::indexOf)
                .orElse(areas.count());
    }

    private void spread(PowerSystem system, int area, @Nullable Map<String, Double> given) {
        List<String> own = IntStream.range(0, areaOf.length)
                .filter(zone -> areaOf[zone] == area)
                .mapToObj(zoneNames::get)
                .toList();
        if (own.isEmpty()) {
            throw new InvalidValueException(
                    area == areas.count() ? "localities" : "zones",
                    "The localities inside this area take all its zones. Leave at least one to hold the rest of its requirement.");
        }
        installedMw[area] = system.installedMw(own);
        Map<String, Double> weights = given == null
                ? own.stream()
                        .collect(Collectors.toMap(
                                zone -> zone,
                                zone -> installedMw[area] == 0
                                        ? 1.0 / own.size()
                                        : system.installedMw(List.of(zone)) / installedMw[area]))
                : given;
        weights.forEach((zone, weight) -> {
            if (!own.contains(zone)) {
                throw new InvalidValueException(
                        "shiftWeights",
                        InvalidValueException.quote(zone) + " is not one of this area's own zones. Use "
                                + Names.list(own) + ".");
            }
            Quantities.requireBetween("shiftWeights", weight, 0, 1, "Give each as a share.");
        });
        double total = own.stream()
                .mapToDouble(zone -> weights.getOrDefault(zone, 0.0))
                .sum();
        if (Math.abs(total - 1) > WEIGHT_ROUNDING) {
            throw new InvalidValueException(
                    "shiftWeights", "They add up to " + Quantities.plain(Quantities.round(total)) + ". Make that 1.");
        }
        double availability = availability(system.units().stream()
                        .filter(unit -> own.contains(unit.zone()))
                        .toList())
                .orElseGet(() -> availability(system.units().stream()
                                .filter(unit -> system.internalZoneNames().contains(unit.zone()))
                                .toList())
                        .orElse(1));
        weights.forEach((zone, weight) -> share[zoneNames.indexOf(zone)] = availability * weight / total);
    }

    private static OptionalDouble availability(List<Unit> units) {
        double capacityMw = units.stream().mapToDouble(Unit::capacityMw).sum();
        return capacityMw == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(units.stream().mapToDouble(Unit::unforcedMw).sum() / capacityMw);
    }

    @Override
    public long[] adjustments(double[] requirements) {
        long[] watts = new long[share.length];
        Arrays.setAll(
                watts,
                zone -> areaOf[zone] == NO_AREA
                        ? 0
                        : Watts.of(
                                share[zone] * (areas.ownMw(requirements, areaOf[zone]) - installedMw[areaOf[zone]])));
        return watts;
    }

    public Map<String, Double> adjustmentsMw(double[] requirements) {
        long[] watts = adjustments(requirements);
        Map<String, Double> mw = new LinkedHashMap<>();
        IntStream.range(0, watts.length)
                .filter(zone -> share[zone] > 0)
                .forEach(zone -> mw.put(zoneNames.get(zone), Watts.toMw((double) watts[zone])));
        return mw;
    }

    /** Each locality's installed capacity, its children's included, in MW. */
    public double[] asFound() {
        return Box.each(
                areas.count(),
                locality -> IntStream.range(0, areas.count())
                        .filter(inner -> areas.contains(locality, inner))
                        .mapToDouble(inner -> installedMw[inner])
                        .sum());
    }

    public double installedMw() {
        return Arrays.stream(installedMw).sum();
    }

    @Override
    public double[] slopes(long zones) {
        return Box.each(
                areas.variables(),
                locality -> IntStream.range(0, share.length)
                        .filter(zone -> Network.holds(zones, zone))
                        .mapToDouble(zone -> share[zone]
                                * (double) Watts.of(1)
                                * (areaOf[zone] == locality ? 1 : areaOf[zone] == areas.parent(locality) ? -1 : 0))
                        .sum());
    }

    @Override
    public long shiftedZones() {
        return IntStream.range(0, share.length)
                .filter(zone -> share[zone] > 0)
                .mapToLong(zone -> 1L << zone)
                .sum();
    }
}
