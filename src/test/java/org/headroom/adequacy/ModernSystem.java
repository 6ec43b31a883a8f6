package org.headroom.adequacy;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.headroom.adequacy.system.DemandResponse;
import org.headroom.adequacy.system.EmergencyStep;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.StorageUnit;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;
import org.headroom.adequacy.system.UnitSeason;
import org.headroom.adequacy.system.WeatherYear;

/** A seeded, synthetic system of three zones and two neighbours, with every optional part but tie groups. */
final class ModernSystem {

    private static final List<String> ZONES = List.of("A", "B", "C", "N1", "N2");

    private final RandomGenerator random;
    private final int hours;
    private final double eford;

    private ModernSystem(long seed, double eford) {
        this.random = new SplittableRandom(seed);
        this.hours = random.nextInt(30, 80);
        this.eford = eford;
    }

    /** With an eford of 0, nothing is left to chance. */
    static PowerSystem of(long seed, double eford) {
        return new ModernSystem(seed, eford).system();
    }

    private PowerSystem system() {
        List<SystemZone> zones = ZONES.stream()
                .map(zone -> new SystemZone(
                        zone, load(), List.of(1.0, random.nextDouble(0.8, 1.2)), null, zone.startsWith("N")))
                .toList();
        List<Profile> profiles = List.of(new Profile("Wind", "B", 30, series(0, 30)));
        List<WeatherYear> weather = List.of(
                new WeatherYear("Usual", 0.6, null, null),
                new WeatherYear("Odd", 0.4, Map.of("A", load(), "N1", load()), Map.of("Wind", series(0, 10))));
        return new PowerSystem(
                null,
                List.of(0.7, 0.3),
                zones,
                some(10, 10, this::unit),
                profiles,
                some(4, 8, this::tie),
                null,
                some(0, 3, this::store),
                some(0, 3, this::response),
                some(1, 2, i -> new EmergencyStep(i + 1, "Step " + i, internalZone(), random.nextDouble(15))),
                random.nextBoolean() ? weather : null,
                random.nextBoolean() ? Double.valueOf(random.nextDouble(20)) : null);
    }

    private Unit unit(int i) {
        int first = random.nextInt(1, hours);
        return Unit.of("U" + i, ZONES.get(i % 5), random.nextDouble(30, 50), eford, random.nextDouble(2, 12))
                .varying(
                        i % 3 == 0 ? series(20, 50) : null,
                        i % 4 == 1
                                ? random.doubles(hours)
                                        .map(share -> 3 * eford * share)
                                        .boxed()
                                        .toList()
                                : null,
                        i % 4 == 2
                                ? List.of(new UnitSeason(
                                        first, random.nextInt(first, hours + 1), random.nextDouble(40), 4 * eford))
                                : null);
    }

    private Tie tie(int i) {
        int from = random.nextInt(5);
        int to = (from + random.nextInt(1, 5)) % 5;
        return new Tie(
                "T" + i,
                ZONES.get(from),
                ZONES.get(to),
                random.nextDouble(40),
                random.nextDouble(40),
                eford,
                4.0,
                i == 0 ? series(0, 40) : null,
                i == 1 ? series(0, 40) : null,
                null);
    }

    private StorageUnit store(int i) {
        return new StorageUnit(
                "S" + i,
                internalZone(),
                random.nextDouble(5, 25),
                random.nextDouble(5, 25),
                random.nextDouble(10, 80),
                random.nextDouble(0.7, 1),
                random.nextDouble(0.7, 1),
                random.nextBoolean() ? 1 : random.nextDouble(),
                eford,
                5.0);
    }

    private DemandResponse response(int i) {
        double mw = random.nextDouble(5, 20);
        return random.nextBoolean()
                ? new DemandResponse(
                        "D" + i,
                        internalZone(),
                        mw,
                        random.nextDouble(2, 20),
                        random.nextDouble(10, 60),
                        random.nextInt(1, 9),
                        eford,
                        5.0,
                        null,
                        null)
                : new DemandResponse(
                        "D" + i,
                        internalZone(),
                        mw,
                        null,
                        null,
                        null,
                        eford,
                        5.0,
                        random.nextInt(1, 7),
                        random.nextInt(1, 4));
    }

    private String internalZone() {
        return ZONES.get(random.nextInt(3));
    }

    /** Low enough at night for stores to refill, and for the screen to pass hours over. */
    private List<Double> load() {
        return IntStream.range(0, hours)
                .mapToObj(hour -> hour % 24 < 12 ? random.nextDouble(10, 50) : random.nextDouble(50, 125))
                .toList();
    }

    private List<Double> series(double least, double most) {
        return random.doubles(hours, least, most).boxed().toList();
    }

    private <T> List<T> some(int least, int most, IntFunction<T> make) {
        return IntStream.range(0, random.nextInt(least, most + 1))
                .mapToObj(make)
                .toList();
    }
}
