package org.headroom.capacity;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.simulation.LoleIndex;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.capacity.cost.Areas;
import org.headroom.capacity.cost.Locality;
import org.headroom.capacity.cost.NetCone;
import org.headroom.capacity.cost.NetCone.NetConePoint;
import org.headroom.capacity.sample.Precision;
import org.headroom.capacity.search.LcrProblem;

/** A seeded, synthetic system of four zones and three days, with a study of two localities, nested or side by side. */
record SmallGrid(PowerSystem system, LcrProblem problem) {
    static final long YEARS = 150;
    private static final List<String> ZONES = List.of("A", "B", "C", "D");

    static SmallGrid of(long seed) {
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

    private static PowerSystem system(RandomGenerator random) {
        List<SystemZone> zones = ZONES.stream()
                .map(zone -> new SystemZone(
                        zone,
                        random.doubles(72, 40, 100).boxed().toList(),
                        List.of(0.95, random.nextDouble(1, 1.1)),
                        random.nextDouble(5)))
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
                        10.0))
                .toList();
        return new PowerSystem(null, List.of(0.7, 0.3), zones, units, null, ties);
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
