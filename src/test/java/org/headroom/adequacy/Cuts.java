package org.headroom.adequacy;

import java.util.stream.IntStream;

/** Shortage by Gale's theorem, trying every set of zones. It uses no flows, and so nothing of the engine's. */
final class Cuts {
    private Cuts() {}

    /** What the set lacks once every tie into it is full. Limits go from the first index to the second. */
    static double need(int set, double[] margins, double[][] limits) {
        double need = 0;
        for (int zone = 0; zone < margins.length; zone++) {
            if ((set >> zone & 1) == 1) {
                need -= margins[zone];
                for (int other = 0; other < margins.length; other++) {
                    need -= (set >> other & 1) == 0 ? limits[other][zone] : 0;
                }
            }
        }
        return need;
    }

    /** The smallest of the sets that lack the most. It is empty when none lacks anything. */
    static int shortSet(double[] margins, double[][] limits) {
        int worst = 0;
        for (int set = 1; set < 1 << margins.length; set++) {
            worst = need(set, margins, limits) > need(worst, margins, limits) + 1e-9 ? set : worst;
        }
        return worst;
    }

    /** The fairest sharing: again and again, the set that must lose the greatest share of what it lacks loses just that. */
    static double[] unserved(double[] margins, double[][] limits) {
        double[] unserved = new double[margins.length];
        for (int settled = 0; ; ) {
            int worst = 0;
            double worstShare = 1e-12;
            for (int set = 1; set < 1 << margins.length; set++) {
                int fresh = set & ~settled;
                double lacked = IntStream.range(0, margins.length)
                        .filter(zone -> (fresh >> zone & 1) == 1)
                        .mapToDouble(zone -> Math.max(0, -margins[zone]))
                        .sum();
                int whole = set;
                double left = need(set, margins, limits)
                        - IntStream.range(0, margins.length)
                                .filter(zone -> (whole >> zone & 1) == 1)
                                .mapToDouble(zone -> unserved[zone])
                                .sum();
                if (lacked > 0 && left / lacked > worstShare) {
                    worst = fresh;
                    worstShare = left / lacked;
                }
            }
            if (worst == 0) {
                return unserved;
            }
            for (int zone = 0; zone < margins.length; zone++) {
                unserved[zone] += (worst >> zone & 1) == 1 ? worstShare * Math.max(0, -margins[zone]) : 0;
            }
            settled |= worst;
        }
    }
}
