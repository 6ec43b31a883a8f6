package org.headroom.adequacy.sample;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.headroom.adequacy.network.ConnectedSets;

/**
 * Requirements reach a set of zones only through those of them whose capacity moves, so connected sets that agree on those
 * are one cut. A cut's gain is the perfect capacity that it gets, in watts, and it is short when that is under its need.
 */
final class Cuts {
    /** Each zone's adjustment is rounded to a watt, so bounds allow for that many times over. */
    static final double ROUNDING_WATTS = 256;

    private final ZonalShift shift;
    private final int[] cutOfSet;
    private final long[] zones;
    private final double[][] slopes;

    Cuts(ConnectedSets sets, ZonalShift shift) {
        long shifted = shift.shiftedZones();
        Map<Long, Integer> numbers = new LinkedHashMap<>();
        this.shift = shift;
        this.cutOfSet = IntStream.range(0, sets.size())
                .map(set -> numbers.computeIfAbsent(sets.zones(set) & shifted, first -> numbers.size()))
                .toArray();
        this.zones = numbers.keySet().stream().mapToLong(mask -> mask).toArray();
        this.slopes = Arrays.stream(zones).mapToObj(shift::slopes).toArray(double[][]::new);
    }

    int size() {
        return zones.length;
    }

    /** The watts that the cut gains for each unit of each coordinate. The array is not to be changed. */
    double[] slopes(int cut) {
        return slopes[cut];
    }

    int ofSet(int set) {
        return cutOfSet[set];
    }

    long[] gains(double[] requirements) {
        long[] adjustments = shift.adjustments(requirements);
        long[] gains = new long[zones.length];
        for (int cut = 0; cut < gains.length; cut++) {
            for (long left = zones[cut]; left != 0; left &= left - 1) {
                gains[cut] += adjustments[Long.numberOfTrailingZeros(left)];
            }
        }
        return gains;
    }

    /** The least or, with a sign of plus one, the most that each cut gains anywhere in the box. */
    long[] bounds(Box box, int sign) {
        long[] bounds = gains(box.centre());
        double[] halfWidths = box.halfWidths();
        Arrays.setAll(bounds, cut -> bounds[cut] + sign * reach(slopes[cut], halfWidths));
        return bounds;
    }

    /** The most that the difference between two cuts' gains moves from its value at the centre. */
    long spread(int cut, int other, double[] halfWidths) {
        double spread = 2 * ROUNDING_WATTS;
        for (int i = 0; i < halfWidths.length; i++) {
            spread += Math.abs(slopes[cut][i] - slopes[other][i]) * halfWidths[i];
        }
        return (long) spread;
    }

    static long reach(double[] slopes, double[] halfWidths) {
        double reach = ROUNDING_WATTS;
        for (int i = 0; i < slopes.length; i++) {
            reach += Math.abs(slopes[i]) * halfWidths[i];
        }
        return (long) reach;
    }
}
