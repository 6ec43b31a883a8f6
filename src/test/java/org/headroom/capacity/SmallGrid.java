package org.headroom.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.sample.Precision;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.TieGroup;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.capacity.search.LcrProblem;

/** A seeded, synthetic system of four zones and three days, with a study of two localities, nested or side by side. */
public record SmallGrid(PowerSystem system, LcrProblem problem) {
    static final long YEARS = 150;
    private static final List<String> ZONES = List.of("A", "B", "C", "D");

    public static SmallGrid of(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        PowerSystem system = system(random);
        List<Locality> localities = List.of(
                locality(random, "Outer", random.nextBoolean() ? List.of("C", "D") : List.of("C")),
                locality(random, "Inner", List.of("D")));
        Areas.State state =
                new Areas.State(random.nextDouble(0.05, 0.5), 400, 5, new NetCone(curve(random, 500, 50), null));
        LoleIndex index = random.nextBoolean() ? LoleIndex.LOLE_DAYS : LoleIndex.LOLE_DAILY_PEAK_DAYS;
        return new SmallGrid(
                system,
                LcrProblem.of(
                        system, new Areas(state, localities), null, true, index, new Precision(YEARS, null, 0.3)));
    }

    SmallGrid withFreeIrm() {
        return with(problem.areas().withFreeIrm(), problem.precision());
    }

    public SmallGrid withIrm(double irm) {
        Areas.State state = problem.areas().state();
        return with(
                new Areas(
                        new Areas.State(irm, state.peakLoadMw(), state.levelOfExcessMw(), state.netCone()),
                        problem.areas().localities()),
                problem.precision());
    }

    public SmallGrid withYears(long years) {
        return with(problem.areas(), problem.precision().exactly(years));
    }

    private SmallGrid with(Areas areas, Precision precision) {
        return new SmallGrid(system, LcrProblem.of(system, areas, null, true, problem.index(), precision));
    }

    /** With a capped neighbour, a tie group, a battery, demand response and an emergency step. */
    SmallGrid withEveryPart() {
        List<SystemZone> zones = new ArrayList<>(system.zones());
        zones.add(new SystemZone("N", zones.get(0).loadMw(), null, null, true));
        List<Unit> units = new ArrayList<>(system.units());
        units.add(Unit.of("Abroad", "N", 100, 0.1, 10));
        List<Tie> ties = new ArrayList<>(system.ties());
        ties.add(new Tie("ND", "N", "D", 20, 20, null, null, null, null, null));
        PowerSystem modern = system.withZones(zones, 12.0)
                .withUnits(units)
                .withTies(ties)
                .withTieGroups(List.of(new TieGroup(
                        "East",
                        List.of(new TieGroup.GroupedTie("BC", false), new TieGroup.GroupedTie("BD", false)),
                        60,
                        60)))
                .withStorage(List.of(new StorageUnit("Battery", "D", 15, 10, 30, 0.85, null, null, 0.05, 10.0)))
                .withDemandResponse(List.of(new DemandResponse("Calls", "C", 8, null, null, null, null, null, 3, 2)))
                .withEmergencySteps(List.of(new EmergencyStep(1, "Voltage reduction", "B", 4)));
        return new SmallGrid(
                modern, LcrProblem.of(modern, problem.areas(), null, true, problem.index(), problem.precision()));
    }

    private static PowerSystem system(RandomGenerator random) {
        List<SystemZone> zones = ZONES.stream()
                .map(zone -> new SystemZone(
                        zone,
                        random.doubles(72, 40, 100).boxed().toList(),
                        List.of(0.95, random.nextDouble(1, 1.1)),
                        random.nextDouble(5),
                        null))
                .toList();
        List<Unit> units = IntStream.range(0, 16)
                .mapToObj(i -> new Unit(
                        "U" + i,
                        ZONES.get(i % 4),
                        random.nextDouble(15, 50),
                        random.nextDouble(0.02, 0.15),
                        20,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        List<Tie> ties = Stream.of("AB", "BC", "CD", "BD")
                .map(ends -> new Tie(
                        ends,
                        ends.substring(0, 1),
                        ends.substring(1),
                        random.nextDouble(15, 70),
                        random.nextDouble(15, 70),
                        0.03,
                        10.0,
                        null,
                        null,
                        null))
                .toList();
        return new PowerSystem(null, List.of(0.7, 0.3), zones, units, null, ties, null, null, null, null, null, null);
    }

    private static Locality locality(RandomGenerator random, String name, List<String> zones) {
        double peakMw = 100.0 * zones.size();
        return new Locality(
                name,
                zones,
                peakMw,
                2.0,
                null,
                random.nextDouble(0.1, 0.9),
                null,
                curve(random, peakMw, random.nextDouble(40, 200)),
                null,
                null);
    }

    private static List<NetConePoint> curve(RandomGenerator random, double mw, double dollars) {
        return Stream.of(0.6, 1.0, 1.4)
                .map(share -> new NetConePoint(share * mw, dollars * random.nextDouble(0.9, 1.1)))
                .toList();
    }
}
