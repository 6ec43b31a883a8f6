package org.headroom.adequacy.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Years are drawn in batches. Each year alone is an exact draw, but those of a batch depend on each other, in ways that save work and
 * variance. Only batches are independent, so standard errors are taken over them. Nothing here depends on the capacity in the system,
 * so cases that differ in capacity see the same outages.
 *
 * @param shiftDays how much later each year's window of the shared history is than the last one's. With 0, there is no such history
 */
public record Batches(int shiftDays) {
    /** How one piece of equipment is drawn. */
    enum Draw {
        /** From an {@link OutageHistory}, so that outages which miss one year's season of risk meet another's. */
        SHARED,
        /** As {@link StratifiedYears}. Long outages are few, and cause most of the variance. */
        STRATIFIED,
        INDEPENDENT
    }

    /** Every batch lies within one of these blocks of years. */
    public static final int BLOCK_YEARS = 200;

    /** From this year on, batches are of their full length. Those before are short, so that a small study has enough of them. */
    public static final int FULL_FROM_YEAR = 2_000;

    static final int FULL_YEARS = 100;
    private static final int SHORT_YEARS = 20;
    private static final int SINGLE_YEARS = 100;

    /** As a share of the peak. Risk is taken to fall by a factor of e with so much less load. */
    private static final double RISK_SCALE = 0.04;

    private static final int SHORTEST_SHIFT = 20;
    private static final int MAX_STRATIFIED = 500;

    /** The shift is longer than the days of risk, so that two years seldom put the same outages on them. It has few values, so it seldom changes with the load. */
    static Batches forPeaks(double[] dailyPeaks) {
        double peak = Math.max(1, Arrays.stream(dailyPeaks).max().orElseThrow());
        double[] risk = Arrays.stream(dailyPeaks)
                .map(it -> StrictMath.exp((it / peak - 1) / RISK_SCALE))
                .toArray();
        double riskyDays = Math.pow(Arrays.stream(risk).sum(), 2)
                / Arrays.stream(risk).map(it -> it * it).sum();
        int shift = SHORTEST_SHIFT;
        while (shift < riskyDays) {
            shift *= 2;
        }
        return new Batches(4 * shift <= dailyPeaks.length ? shift : 0);
    }

    /** Only zones have a history, and only so many pieces are stratified, which bounds the memory that a batch takes. */
    Map<Draw, List<Equipment>> assign(List<Equipment> units, List<Equipment> others) {
        Set<Equipment> stratified = Stream.concat(units.stream(), others.stream())
                .filter(piece -> piece.isSteady() && piece.changesAtMostOnceIn(FULL_YEARS))
                .sorted(Equipment.LARGEST_FIRST)
                .limit(MAX_STRATIFIED)
                .collect(Collectors.toSet());
        Map<Draw, List<Equipment>> byDraw = new EnumMap<>(Draw.class);
        BiConsumer<Equipment, Draw> add = (piece, otherwise) -> byDraw.computeIfAbsent(
                        stratified.contains(piece) ? Draw.STRATIFIED : otherwise, first -> new ArrayList<>())
                .add(piece);
        units.forEach(unit -> add.accept(unit, unit.isSteady() && shiftDays > 0 ? Draw.SHARED : Draw.INDEPENDENT));
        others.forEach(piece -> add.accept(piece, Draw.INDEPENDENT));
        return byDraw;
    }

    /** The length of the year's batch. */
    static int lengthAt(long year) {
        return year < SINGLE_YEARS ? 1 : year < FULL_FROM_YEAR ? SHORT_YEARS : FULL_YEARS;
    }

    /** How many years of its batch come before it. */
    static int placeOf(long year) {
        return (int) (year % lengthAt(year));
    }
}
