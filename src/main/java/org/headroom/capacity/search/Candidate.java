package org.headroom.capacity.search;

import java.util.Arrays;
import java.util.List;
import org.headroom.capacity.cost.Areas;

/** Requirements, with their cost and their LOLE on some sample. */
record Candidate(List<Double> requirementsMw, double costMillions, double lole) {
    /** LOLE is a sum of probabilities, which can pass a limit that it equals in the last digit. */
    private static final double ROUNDING = 1 + 1e-12;

    static Candidate of(double[] requirements, Areas areas, double lole) {
        return new Candidate(Arrays.stream(requirements).boxed().toList(), areas.costMillions(requirements), lole);
    }

    static boolean meets(double lole, double limit) {
        return lole <= limit * ROUNDING;
    }

    double[] requirements() {
        return requirementsMw.stream().mapToDouble(mw -> mw).toArray();
    }

    boolean meets(double limit) {
        return meets(lole, limit);
    }

    /** Any that meets the limit beats any that does not. Two that meet it go by cost, and two that do not by LOLE. */
    boolean beats(Candidate other, double limit, Tolerance by) {
        if (other.meets(limit)) {
            return meets(limit) && costMillions < by.under(other.costMillions);
        }
        return meets(limit) || lole < by.underLole(other.lole);
    }
}
