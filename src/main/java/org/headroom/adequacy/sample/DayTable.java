package org.headroom.adequacy.sample;

import java.util.Arrays;

/** Days that could be short, each with a weight and the needs of the cuts that could make it so. */
final class DayTable {
    private double[] weights = new double[64];

    /** Where each day's entries begin in the two arrays below, and where the last one's end. */
    private int[] starts = new int[65];

    private int[] cuts = new int[64];
    private long[] needs = new long[64];
    private int days;
    private int entries;

    /** The weight of days that were left out because they are short everywhere that the table covers. */
    private double certain;

    int days() {
        return days;
    }

    int entries() {
        return entries;
    }

    double certain() {
        return certain;
    }

    double weight(int day) {
        return weights[day];
    }

    int cut(int entry) {
        return cuts[entry];
    }

    long need(int entry) {
        return needs[entry];
    }

    /** For each day, the entry whose cut lacks most at these gains. */
    int[] tightestEntries(long[] gains) {
        int[] tightest = Arrays.copyOf(starts, days);
        for (int day = 0; day < days; day++) {
            for (int entry = starts[day] + 1; entry < starts[day + 1]; entry++) {
                if (needs[entry] - gains[cuts[entry]] > needs[tightest[day]] - gains[cuts[tightest[day]]]) {
                    tightest[day] = entry;
                }
            }
        }
        return tightest;
    }

    void addNeed(int cut, long need) {
        if (entries == cuts.length) {
            cuts = Arrays.copyOf(cuts, entries + entries / 2);
            needs = Arrays.copyOf(needs, cuts.length);
        }
        cuts[entries] = cut;
        needs[entries++] = need;
    }

    /** Closes the day whose needs were just added. */
    void endDay(double weight) {
        if (days == weights.length) {
            weights = Arrays.copyOf(weights, days + days / 2);
            starts = Arrays.copyOf(starts, weights.length + 1);
        }
        weights[days++] = weight;
        starts[days] = entries;
    }

    void addDay(DayTable from, int day) {
        for (int entry = from.starts[day]; entry < from.starts[day + 1]; entry++) {
            addNeed(from.cuts[entry], from.needs[entry]);
        }
        endDay(from.weights[day]);
    }

    /** The weight of the days in a range that are short at these gains. */
    double shortWeight(long[] gains, int firstDay, int endDay) {
        double weight = 0;
        for (int day = firstDay; day < endDay; day++) {
            long slack = 0;
            for (int entry = starts[day]; entry < starts[day + 1]; entry++) {
                slack |= gains[cuts[entry]] - needs[entry];
            }
            weight += weights[day] * (slack >>> 63);
        }
        return weight;
    }

    /** Refills another table with the days that may or may not be short when each cut's gain lies between these bounds. */
    void narrow(long[] least, long[] most, DayTable into) {
        into.days = 0;
        into.entries = 0;
        into.certain = certain;
        for (int day = 0; day < days; day++) {
            boolean alwaysShort = false;
            for (int entry = starts[day]; entry < starts[day + 1]; entry++) {
                if (needs[entry] > least[cuts[entry]]) {
                    alwaysShort |= needs[entry] > most[cuts[entry]];
                    into.addNeed(cuts[entry], needs[entry]);
                }
            }
            if (alwaysShort) {
                into.certain += weights[day];
                into.entries = into.starts[into.days];
            } else if (into.entries > into.starts[into.days]) {
                into.endDay(weights[day]);
            }
        }
    }

    /** Equal days as one. A small system repeats a few states a million times. */
    DayTable merged() {
        DayTable merged = new DayTable();
        merged.certain = certain;
        int[] slots = new int[Integer.highestOneBit(days + 1) * 4];
        for (int day = 0; day < days; day++) {
            int slot = hash(day) & (slots.length - 1);
            while (slots[slot] != 0 && !isSame(day, merged, slots[slot] - 1)) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                merged.addDay(this, day);
                slots[slot] = merged.days;
            } else {
                merged.weights[slots[slot] - 1] += weights[day];
            }
        }
        return merged;
    }

    private int hash(int day) {
        long hash = 0;
        for (int entry = starts[day]; entry < starts[day + 1]; entry++) {
            hash = (hash + needs[entry] + cuts[entry]) * 0x9e3779b97f4a7c15L;
        }
        return (int) (hash >>> 32);
    }

    private boolean isSame(int day, DayTable other, int otherDay) {
        return Arrays.equals(
                        needs,
                        starts[day],
                        starts[day + 1],
                        other.needs,
                        other.starts[otherDay],
                        other.starts[otherDay + 1])
                && Arrays.equals(
                        cuts,
                        starts[day],
                        starts[day + 1],
                        other.cuts,
                        other.starts[otherDay],
                        other.starts[otherDay + 1]);
    }
}
