package org.headroom.adequacy.simulation;

import java.util.stream.IntStream;

/** A simulated year's days, which are each 24 hours. Both count from 0. */
final class Days {
    static final int HOURS_A_DAY = 24;

    private Days() {}

    static int in(int hours) {
        return (hours + HOURS_A_DAY - 1) / HOURS_A_DAY;
    }

    static IntStream hoursOf(int day, int hours) {
        return IntStream.range(day * HOURS_A_DAY, Math.min(hours, (day + 1) * HOURS_A_DAY));
    }
}
