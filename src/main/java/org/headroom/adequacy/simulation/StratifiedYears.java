package org.headroom.adequacy.simulation;

import java.util.stream.IntStream;

/**
 * One piece of equipment's chain in several years at once. In each hour, one random number decides both whether it is repaired in some year
 * and whether it fails in another. So the count of years in which it is out stays next to its expected value, while each year alone
 * has exactly the chain's own chances.
 */
final class StratifiedYears {
    private final Equipment piece;
    private final RandomStream random;
    private final Equipment.Outages[] years;

    /** The years, with those in which it is out first. */
    private final int[] order;

    private final int[] outSince;
    private int out;

    StratifiedYears(Equipment piece, RandomStream random, Equipment.Outages[] years) {
        this.piece = piece;
        this.random = random;
        this.years = years;
        this.order = IntStream.range(0, years.length).toArray();
        this.outSince = new int[years.length];
    }

    /** The chances are for one hour. Times the number of years, neither may pass 1. */
    void draw(int hours, double failureChance, double repairChance) {
        double expectedOut = years.length * failureChance / (failureChance + repairChance);
        for (int left = Math.min(years.length, (int) (expectedOut + random.nextDouble())); left > 0; left--) {
            swap(out, anyInService());
            out++;
        }
        double chance = 0;
        double scale = 0;
        for (int hour = 0; hour < hours; ) {
            double repair = out * repairChance;
            double failure = (years.length - out) * failureChance;
            if (chance != Math.max(repair, failure)) {
                chance = Math.max(repair, failure);
                scale = RandomStream.scaleOf(chance);
            }
            hour += random.hours(scale);
            if (hour < hours) {
                double draw = random.nextDouble() * chance;
                change(hour, draw < repair, draw < failure);
            }
        }
        for (int i = 0; i < out; i++) {
            endOutage(i, hours);
        }
    }

    /** A year that changes alone swaps places with the one at the border between the two states. */
    private void change(int hour, boolean repairs, boolean fails) {
        int repaired = repairs ? random.below(out) : out;
        int failed = fails ? anyInService() : out - 1;
        if (repairs) {
            endOutage(repaired, hour);
        }
        if (fails) {
            outSince[order[failed]] = hour;
        }
        swap(repaired, failed);
        out += (fails ? 1 : 0) - (repairs ? 1 : 0);
    }

    private int anyInService() {
        return out + random.below(years.length - out);
    }

    private void endOutage(int position, int hour) {
        int year = order[position];
        piece.lose(outSince[year], hour, piece.failure(random) == Equipment.State.OUT, years[year]);
    }

    private void swap(int position, int other) {
        int year = order[position];
        order[position] = order[other];
        order[other] = year;
    }
}
