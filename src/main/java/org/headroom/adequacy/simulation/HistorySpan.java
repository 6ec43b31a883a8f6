package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;

/**
 * Some days of an {@link OutageHistory}, as the watts out in each column and hour. Each outage counts at the most that it takes in any
 * season, and is corrected once the day's place in a year is known.
 */
final class HistorySpan implements Equipment.Outages {
    static final int DAYS = 128;
    static final int HOURS = DAYS * HOURS_A_DAY;

    private final int[] columns;

    /** By column and hour. Until {@link #finish}, the change from the hour before. */
    private final long[][] out;

    /** By column and day. */
    private final long[][] worst;

    private final OutageList seasonal = new OutageList(DAYS);

    /** For each outage, its column and then its first hour. */
    private int[] failures = new int[64];

    private int failuresEnd;

    /** Only the columns listed can have outages. */
    HistorySpan(int[] columns, int allColumns) {
        this.columns = columns;
        this.out = new long[allColumns][];
        this.worst = new long[allColumns][];
        for (int column : columns) {
            out[column] = new long[HOURS + 1];
            worst[column] = new long[DAYS];
        }
    }

    void clear() {
        for (int column : columns) {
            Arrays.fill(out[column], 0);
        }
        seasonal.clear();
        failuresEnd = 0;
    }

    @Override
    public void add(CapacityLoss loss, int start, int end, boolean fullOutage) {
        long watts = loss.mostWatts(fullOutage);
        out[loss.column][start] += watts;
        out[loss.column][end] -= watts;
        if (failuresEnd == failures.length) {
            failures = Arrays.copyOf(failures, 2 * failuresEnd);
        }
        failures[failuresEnd++] = loss.column;
        failures[failuresEnd++] = start;
        if (loss.varies()) {
            seasonal.add(loss, start, end, fullOutage);
        }
    }

    /** A day's worst hour is its first, or one in which something fails. */
    void finish() {
        for (int column : columns) {
            long[] byHour = out[column];
            long watts = 0;
            for (int hour = 0; hour < HOURS; hour++) {
                watts += byHour[hour];
                byHour[hour] = watts;
            }
            for (int day = 0; day < DAYS; day++) {
                worst[column][day] = byHour[day * HOURS_A_DAY];
            }
        }
        for (int i = 0; i < failuresEnd; i += 2) {
            int day = failures[i + 1] / HOURS_A_DAY;
            long rise = out[failures[i]][failures[i + 1]] - worst[failures[i]][day];
            // Only a positive rise counts. A branch here would often be mispredicted.
            worst[failures[i]][day] += rise & ~(rise >> 63);
        }
    }

    /** Gives the most that is out on each of some days, by column, from a day of the year on. */
    void copyWorst(int firstDay, int days, long[][] into, int dayOfYear) {
        for (int column : columns) {
            System.arraycopy(worst[column], firstDay, into[column], dayOfYear, days);
        }
    }

    /** Gives a day's watts out by column and hour, and marks the corrections for that day of the year. */
    void copyDay(int day, int dayOfYear, long[] into, DayChanges corrections) {
        for (int column : columns) {
            System.arraycopy(out[column], day * HOURS_A_DAY, into, column * HOURS_A_DAY, HOURS_A_DAY);
        }
        seasonal.markCorrections(day, dayOfYear, corrections);
    }
}
