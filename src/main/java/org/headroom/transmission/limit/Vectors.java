package org.headroom.transmission.limit;

/** Sums of arrays of flows or injections. */
final class Vectors {
    private Vectors() {}

    /** A new array: the first, plus the second times the factor. */
    static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + factor * second[i];
        }
        return sum;
    }

    static double[] minus(double[] first, double[] second) {
        return plus(first, -1, second);
    }

    static double[] pick(double[] values, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }
}
