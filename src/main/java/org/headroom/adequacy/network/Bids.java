package org.headroom.adequacy.network;

import java.util.Arrays;

/** One kind of offer or demand in an hour, in the order of priority, with how much of each was used. Watts throughout. It is reused. */
public final class Bids {

    private final int[] zones;
    private final long[] watts;
    private final long[] used;
    private int size;

    public Bids(int most) {
        zones = new int[most];
        watts = new long[most];
        used = new long[most];
    }

    void clear() {
        size = 0;
    }

    public void add(int zone, long amount) {
        zones[size] = zone;
        watts[size] = amount;
        used[size++] = 0;
    }

    public int size() {
        return size;
    }

    public int zone(int bid) {
        return zones[bid];
    }

    public long watts(int bid) {
        return watts[bid];
    }

    public long used(int bid) {
        return used[bid];
    }

    void use(int bid, long amount) {
        used[bid] += amount;
    }

    void clearUse() {
        Arrays.fill(used, 0);
    }
}
