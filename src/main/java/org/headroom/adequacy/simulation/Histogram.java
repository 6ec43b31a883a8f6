package org.headroom.adequacy.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Weighted values in buckets under 0.5% wide, each of which remembers its largest. */
final class Histogram {
    /** A bucket is a double's exponent and first eight bits. */
    private static final int KEPT_BITS = 8;

    private static final int DROPPED_BITS = 52 - KEPT_BITS;
    private static final int BUCKETS_AN_EXPONENT = 1 << KEPT_BITS;

    /** A block of years seldom has more values than this, and listing them costs less than making it buckets of its own. */
    private static final int MAX_LISTED = 4096;

    /** By exponent, each bucket's weight and then its largest value. */
    private final List<double @Nullable []> buckets = new ArrayList<>();

    /** Values not yet in buckets, each followed by its weight. */
    private double[] listed = new double[16];

    private int listedEnd;
    private double weight;
    private double sum;

    /** The value is not negative. */
    void add(double value, double itsWeight) {
        if (listedEnd == 2 * MAX_LISTED) {
            emptyList();
        } else if (listedEnd == listed.length) {
            listed = Arrays.copyOf(listed, 2 * listedEnd);
        }
        listed[listedEnd++] = value;
        listed[listedEnd++] = itsWeight;
        weight += itsWeight;
        sum += value * itsWeight;
    }

    void add(Histogram other) {
        for (int i = 0; i < other.listedEnd; i += 2) {
            addToBucket(other.listed[i], other.listed[i + 1]);
        }
        other.filledBuckets().forEach(bucket -> addToBucket(bucket.largest, bucket.weight));
        weight += other.weight;
        sum += other.sum;
    }

    private void emptyList() {
        for (int i = 0; i < listedEnd; i += 2) {
            addToBucket(listed[i], listed[i + 1]);
        }
        listedEnd = 0;
    }

    private void addToBucket(double value, double itsWeight) {
        int bucket = (int) (Double.doubleToLongBits(value) >>> DROPPED_BITS);
        int exponent = bucket / BUCKETS_AN_EXPONENT;
        while (buckets.size() <= exponent) {
            buckets.add(null);
        }
        double[] ofExponent = buckets.get(exponent);
        if (ofExponent == null) {
            ofExponent = new double[2 * BUCKETS_AN_EXPONENT];
            buckets.set(exponent, ofExponent);
        }
        int place = 2 * (bucket % BUCKETS_AN_EXPONENT);
        ofExponent[place] += itsWeight;
        ofExponent[place + 1] = Math.max(ofExponent[place + 1], value);
    }

    private record Bucket(double weight, double largest) {}

    /** From the least value up. */
    private List<Bucket> filledBuckets() {
        List<Bucket> filled = new ArrayList<>();
        for (double[] ofExponent : buckets) {
            for (int i = 0; ofExponent != null && i < ofExponent.length; i += 2) {
                if (ofExponent[i] > 0) {
                    filled.add(new Bucket(ofExponent[i], ofExponent[i + 1]));
                }
            }
        }
        return filled;
    }

    double weight() {
        return weight;
    }

    /** With zeros of so much further weight. */
    Tail tail(double zeros) {
        emptyList();
        double total = weight + zeros;
        return new Tail(
                total == 0 ? 0 : sum / total,
                percentile(0.5, zeros),
                percentile(0.9, zeros),
                percentile(0.95, zeros),
                percentile(0.99, zeros),
                filledBuckets().stream()
                        .mapToDouble(bucket -> Quantities.round(bucket.largest))
                        .max()
                        .orElse(0));
    }

    private double percentile(double share, double zeros) {
        double left = share * (weight + zeros) * (1 - 1e-12) - zeros;
        double value = 0;
        for (Bucket bucket : filledBuckets()) {
            value = left > 0 ? bucket.largest : value;
            left -= bucket.weight;
        }
        return Quantities.round(value);
    }
}
