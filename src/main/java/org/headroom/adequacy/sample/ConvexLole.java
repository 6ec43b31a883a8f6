package org.headroom.adequacy.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A convex function that sampled LOLE is never under, throughout a box. Each day counts only when one chosen cut is short, so LOLE is at
 * least a sum of staircases, each in one cut's gain. Each staircase is then replaced by its lower convex hull.
 */
public final class ConvexLole {
    /** Needs are rounded down to so many levels. That loses about 0.1% of LOLE. */
    private static final int MAX_LEVELS = 2048;

    private static final int LEVELS_A_DAY = 8;

    /** One cut's hull, as days a year against the watts that the cut gains above its least. */
    private static final class Hull {
        private final double[] slopes;
        private final double centreWatts;
        private final double[] watts;
        private final double[] days;
        private int size;

        /** Each level holds the days a year whose need lies in it. */
        Hull(double[] slopes, double centreWatts, double levelWatts, double[] levels) {
            this.slopes = slopes;
            this.centreWatts = centreWatts;
            this.watts = new double[levels.length + 1];
            this.days = new double[levels.length + 1];
            double[] above = new double[levels.length + 1];
            for (int level = levels.length - 2; level >= 0; level--) {
                above[level] = above[level + 1] + levels[level + 1];
            }
            for (int level = 0; level < above.length; level++) {
                add(level * levelWatts, above[level]);
            }
        }

        private void add(double atWatts, double itsDays) {
            while (size >= 2 && slope(size - 2) * (atWatts - watts[size - 1]) >= itsDays - days[size - 1]) {
                size--;
            }
            watts[size] = atWatts;
            days[size++] = itsDays;
        }

        private double slope(int segment) {
            return (days[segment + 1] - days[segment]) / (watts[segment + 1] - watts[segment]);
        }

        double at(double[] moves, double[] gradient) {
            double gain = centreWatts;
            for (int i = 0; i < slopes.length; i++) {
                gain += slopes[i] * moves[i];
            }
            int found = Arrays.binarySearch(watts, 0, size, gain);
            int segment = Math.max(0, Math.min(size - 2, found >= 0 ? found : -found - 2));
            double slope = slope(segment);
            for (int i = 0; i < slopes.length; i++) {
                gradient[i] += slope * slopes[i];
            }
            return days[segment] + slope * (gain - watts[segment]);
        }
    }

    private final List<Hull> hulls = new ArrayList<>();
    private final double[] centre;
    private final double certain;

    /** Each day takes the cut that is tightest at the point given, so the bound is closest there. The table is narrowed to the box. */
    ConvexLole(Cuts cuts, DayTable table, long years, Box box, double[] point) {
        long[] least = cuts.bounds(box, -1);
        long[] most = cuts.bounds(box, 1);
        int[] entries = table.tightestEntries(cuts.gains(point));
        int[] counts = new int[cuts.size()];
        for (int entry : entries) {
            counts[table.cut(entry)]++;
        }
        double[][] levels = new double[cuts.size()][];
        Arrays.setAll(levels, cut -> new double[Math.min(MAX_LEVELS, LEVELS_A_DAY * counts[cut])]);
        for (int day = 0; day < entries.length; day++) {
            int cut = table.cut(entries[day]);
            double share = (double) (table.need(entries[day]) - least[cut]) / (double) (most[cut] - least[cut]);
            levels[cut][Math.min(levels[cut].length - 1, (int) (share * levels[cut].length))] +=
                    table.weight(day) / years;
        }
        centre = box.centre();
        certain = table.certain() / years;
        for (int cut = 0; cut < levels.length; cut++) {
            if (counts[cut] > 0) {
                double range = (double) (most[cut] - least[cut]);
                hulls.add(new Hull(
                        cuts.slopes(cut), range / 2 + Cuts.ROUNDING_WATTS, range / levels[cut].length, levels[cut]));
            }
        }
    }

    /** Gives the value, and fills in a subgradient. */
    public double at(double[] point, double[] gradient) {
        double[] moves = Box.each(centre.length, i -> point[i] - centre[i]);
        Arrays.fill(gradient, 0);
        double lole = certain;
        for (Hull hull : hulls) {
            lole += hull.at(moves, gradient);
        }
        return lole;
    }

    /** About how much work one value takes. */
    public long size() {
        return (hulls.size() + 1L) * (10 + 2 * centre.length);
    }
}
