package org.headroom.adequacy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.adequacy.system.PowerSystem;
import org.headroom.adequacy.system.SystemZone;
import org.headroom.adequacy.system.Tie;
import org.headroom.adequacy.system.Unit;

/** The IEEE Reliability Test System of 1979, built from its published tables. */
public final class Rts79 {
    /** MW, how many, forced outage rate, and mean hours to repair. */
    private static final double[][] UNITS = {
        {12, 5, .02, 60},
        {20, 4, .10, 50},
        {50, 6, .01, 20},
        {76, 4, .02, 40},
        {100, 3, .04, 50},
        {155, 4, .04, 40},
        {197, 3, .05, 50},
        {350, 1, .08, 100},
        {400, 2, .12, 150}
    };

    private static final double[] WEEKS = percents("""
            86.2 90 87.8 83.4 88 84.1 83.2 80.6 74 73.7 71.5 72.7 70.4 75 72.1 80 75.4 83.7 87 88 85.6 81.1 90 88.7 89.6 86.1
            75.5 81.6 80.1 88 72.2 77.6 80 72.9 72.6 70.5 78 69.5 72.4 72.4 74.3 74.4 80 88.1 88.5 90.9 94 89 94.2 97 100 95.2""");

    private static final double[] DAYS = percents("93 100 98 96 94 77 75");

    /** A weekday and then a weekend day: in winter, in summer, and in spring and autumn. */
    private static final double[] HOURS = percents("""
            67 63 60 59 59 60 74 86 95 96 96 95 95 95 93 94 99 100 100 96 91 83 73 63
            78 72 68 66 64 65 66 70 80 88 90 91 90 88 87 87 91 100 99 97 94 92 87 81
            64 60 58 56 56 58 64 76 87 95 99 100 99 100 100 97 96 96 93 92 92 93 87 72
            74 70 66 65 64 62 62 66 81 86 91 93 93 92 91 91 92 94 95 95 100 93 88 80
            63 62 60 58 59 65 72 85 95 99 100 99 93 92 90 88 90 92 96 98 96 90 80 70
            75 73 69 66 65 65 68 74 83 89 92 94 91 90 90 86 85 88 92 100 97 95 90 85""");

    private Rts79() {}

    /** With a step above zero, load has seven bins that far apart. */
    public static PowerSystem system(double peakMw, double binStep) {
        List<Double> probabilities = binStep == 0 ? null : List.of(.006, .061, .242, .382, .242, .061, .006);
        List<Double> multipliers = binStep == 0
                ? null
                : IntStream.rangeClosed(-3, 3)
                        .mapToObj(bin -> 1 + bin * binStep)
                        .toList();
        return new PowerSystem(
                null,
                probabilities,
                List.of(new SystemZone("RTS", load(peakMw), multipliers, null, null)),
                units("RTS"),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static PowerSystem twoAreas(double tieMw) {
        List<String> areas = List.of("A", "B");
        return new PowerSystem(
                null,
                null,
                areas.stream()
                        .map(area -> new SystemZone(area, load(2850), null, null, null))
                        .toList(),
                areas.stream().flatMap(area -> units(area).stream()).toList(),
                null,
                List.of(new Tie("AB", "A", "B", tieMw, tieMw, null, null, null, null, null)),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static List<Double> load(double peakMw) {
        return IntStream.range(0, 8736)
                .mapToObj(hour -> {
                    int week = hour / 168 + 1;
                    int day = hour / 24 % 7;
                    int season = week <= 8 || week >= 44 ? 0 : week >= 18 && week <= 30 ? 1 : 2;
                    return peakMw * WEEKS[week - 1] * DAYS[day] * HOURS[48 * season + (day < 5 ? 0 : 24) + hour % 24];
                })
                .toList();
    }

    private static List<Unit> units(String zone) {
        return Stream.of(UNITS)
                .flatMap(kind -> IntStream.range(0, (int) kind[1])
                        .mapToObj(i -> new Unit(
                                zone + " " + kind[0] + " " + i,
                                zone,
                                kind[0],
                                kind[2],
                                kind[3],
                                null,
                                null,
                                null,
                                null,
                                null,
                                null)))
                .toList();
    }

    private static double[] percents(String table) {
        return Stream.of(table.split("\\s+", -1))
                .mapToDouble(percent -> Double.parseDouble(percent) / 100)
                .toArray();
    }
}
