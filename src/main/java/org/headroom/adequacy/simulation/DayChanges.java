package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;

/** The watts that go out and come back in each hour of one day, by column. */
final class DayChanges {
    private static final int WIDTH = HOURS_A_DAY + 1;

    private final long[] changes;
    private final boolean[] changed;

    DayChanges(int columns) {
        changes = new long[columns * WIDTH];
        changed = new boolean[columns];
    }

    /** From the start hour up to, but not including, the end. */
    void add(int column, int start, int end, long watts) {
        changes[column * WIDTH + start] += watts;
        changes[column * WIDTH + end] -= watts;
        changed[column] = true;
    }

    /** Adds to the watts out, which are by column and hour, and is then empty. */
    void moveInto(long[] out) {
        for (int column = 0; column < changed.length; column++) {
            if (changed[column]) {
                long watts = 0;
                for (int hour = 0; hour < HOURS_A_DAY; hour++) {
                    watts += changes[column * WIDTH + hour];
                    out[column * HOURS_A_DAY + hour] += watts;
                }
                Arrays.fill(changes, column * WIDTH, (column + 1) * WIDTH, 0);
                changed[column] = false;
            }
        }
    }
}
