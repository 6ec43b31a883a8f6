package org.headroom.adequacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.Profile;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

/** A made-up system with New York's shape: surplus upstate, load downstate, and cables into the city and the island. */
public final class SyntheticSystem {
    /** Zone, peak MW, installed MW, number of units, emergency MW. */
    private static final String ZONES = """
            A 2700 4300 30 450
            B 2000 800 10 0
            C 2900 6200 35 350
            D 700 1400 10 300
            E 1400 700 20 0
            F 2400 4600 25 400
            G 2300 4200 20 450
            H 700 600 3 0
            I 1500 0 0 0
            J 11200 10300 100 500
            K 5200 6000 70 250""";

    /** From, to, forward MW, reverse MW, and for cables the share of time out. */
    private static final String TIES = """
            A B 2200 2000
            B C 1600 2200
            C E 5500 2000
            D E 2500 1500
            E F 3800 2000
            E Junction 2400 1500
            F Junction 5000 2000
            Junction G 5500 2000
            G H 7000 2000
            H I 8000 2000
            I J 1400 600 0.02
            I J 1400 600 0.02
            I J 1400 600 0.02
            I K 650 100 0.05
            I K 650 100 0.05
            J K 300 200""";

    private SyntheticSystem() {}

    /** With {@code split} above 1, every unit becomes that many smaller ones. */
    public static PowerSystem newYorkLike(int split) {
        Random random = new Random(11);
        double[] shape = loadShape(random);
        List<SystemZone> zones = new ArrayList<>();
        List<Unit> units = new ArrayList<>();
        for (String[] row : rows(ZONES)) {
            double step = row[0].equals("K") ? 0.05 : row[0].equals("J") ? 0.03 : 0.04;
            zones.add(new SystemZone(
                    row[0],
                    Arrays.stream(shape)
                            .map(share -> Math.rint(share * Double.parseDouble(row[1])))
                            .boxed()
                            .toList(),
                    IntStream.of(3, 2, 1, 0, -1, -2, -3)
                            .mapToObj(bin -> Math.rint(100 * (1 + bin * step)) / 100)
                            .toList(),
                    Double.valueOf(row[4]),
                    null));
            units.addAll(fleet(row[0], Double.parseDouble(row[2]), Integer.parseInt(row[3]), split, random));
        }
        zones.add(new SystemZone("Junction", null, null, null, null));
        List<Tie> ties = new ArrayList<>();
        for (String[] row : rows(TIES)) {
            boolean cable = row.length > 4;
            ties.add(new Tie(
                    row[0] + " to " + row[1]
                            + (cable
                                    ? " cable "
                                            + (1
                                                    + ties.stream()
                                                            .filter(tie -> tie.from()
                                                                            .equals(row[0])
                                                                    && tie.to().equals(row[1]))
                                                            .count())
                                    : ""),
                    row[0],
                    row[1],
                    Double.parseDouble(row[2]),
                    Double.parseDouble(row[3]),
                    cable ? Double.valueOf(row[4]) : null,
                    cable ? 200.0 : null,
                    null,
                    null,
                    null));
        }
        List<Double> wind = IntStream.range(0, 8760)
                .mapToObj(hour ->
                        Math.rint(1500 * (0.3 + 0.17 * StrictMath.sin(hour / 16.0) + 0.1 * StrictMath.sin(hour / 5.9))))
                .toList();
        return new PowerSystem(
                null,
                List.of(.006, .061, .242, .382, .242, .061, .006),
                zones,
                units,
                List.of(new Profile("Wind", "D", 1500, wind)),
                ties,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private static List<Unit> fleet(String zone, double totalMw, int count, int split, Random random) {
        double[] sizes = random.doubles(count)
                .map(draw -> 0.04 + draw * draw * draw * draw)
                .toArray();
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double mw = Math.rint(10 * totalMw * sizes[i] / Arrays.stream(sizes).sum()) / 10;
            boolean large = mw > 300;
            int firstHour = 24 * (random.nextBoolean() ? 70 + random.nextInt(45) : 275 + random.nextInt(45)) + 1;
            for (int part = 0; part < split; part++) {
                units.add(new Unit(
                        zone + (i + 1) + (split > 1 ? "." + part : ""),
                        zone,
                        mw / split,
                        large ? 0.05 : 0.1,
                        large ? 90 : 48,
                        large ? Math.rint(0.6 * mw) / split : null,
                        large ? 0.06 : null,
                        large ? List.of(new Unit.PlannedOutage(firstHour, firstHour + 335)) : null,
                        null,
                        null,
                        null));
            }
        }
        return units;
    }

    /** A summer peak with heat waves, quieter weekends, and late-afternoon highs. */
    private static double[] loadShape(Random random) {
        double[] shape = new double[8760];
        double weather = 0;
        for (int day = 0; day < 365; day++) {
            weather = 0.7 * weather + 0.7 * random.nextGaussian();
            double summer = StrictMath.exp(-Math.pow((day - 203) / 45.0, 2));
            double level = (0.6 + 0.07 * Math.pow((day - 183) / 183.0, 2) + summer * (0.22 + 0.075 * weather))
                    * (day % 7 > 4 ? 0.92 : 1);
            for (int hour = 0; hour < 24; hour++) {
                shape[24 * day + hour] = level * (0.84 + 0.16 * StrictMath.cos(2 * Math.PI * (hour - 16) / 24));
            }
        }
        double peak = Arrays.stream(shape).max().orElseThrow();
        return Arrays.stream(shape).map(level -> level / peak).toArray();
    }

    private static List<String[]> rows(String table) {
        return table.lines().map(line -> line.split(" ", -1)).toList();
    }
}
