package org.headroom.adequacy.simulation;

import static org.headroom.adequacy.simulation.Days.HOURS_A_DAY;

import java.util.Arrays;

/** Outages in a span of days, which can be found by day. Hours and days count from the span's start. */
final class OutageList implements Equipment.Outages {
    /** An outage is cut into a piece for each period of so many hours that it touches, which is mostly one. */
    private static final int PERIOD_HOURS = 16 * HOURS_A_DAY;

    private static final int NONE = -1;

    // Each period's pieces are a linked list, held in these arrays.
    private final int[] newestOfPeriod;
    private int[] previous = new int[32];
    private CapacityLoss[] losses = new CapacityLoss[32];
    private int[] starts = new int[32];
    private int[] ends = new int[32];
    private boolean[] fullOutage = new boolean[32];
    private int size;

    OutageList(int days) {
        newestOfPeriod = new int[days * HOURS_A_DAY / PERIOD_HOURS + 1];
        clear();
    }

    void clear() {
        Arrays.fill(newestOfPeriod, NONE);
        size = 0;
    }

    @Override
    public void add(CapacityLoss loss, int start, int end, boolean isFullOutage) {
        for (int period = start / PERIOD_HOURS; period * PERIOD_HOURS < end; period++) {
            if (size == losses.length) {
                grow();
            }
            losses[size] = loss;
            starts[size] = Math.max(start, period * PERIOD_HOURS);
            ends[size] = Math.min(end, (period + 1) * PERIOD_HOURS);
            fullOutage[size] = isFullOutage;
            previous[size] = newestOfPeriod[period];
            newestOfPeriod[period] = size++;
        }
    }

    private void grow() {
        previous = Arrays.copyOf(previous, 2 * size);
        losses = Arrays.copyOf(losses, 2 * size);
        starts = Arrays.copyOf(starts, 2 * size);
        ends = Arrays.copyOf(ends, 2 * size);
        fullOutage = Arrays.copyOf(fullOutage, 2 * size);
    }

    /** Adds, by column and day, the most that could be out: all that touches the day at once. */
    void addWorstOfEachDay(long[][] worst) {
        for (int i = 0; i < size; i++) {
            long watts = losses[i].mostWatts(fullOutage[i]);
            long[] ofColumn = worst[losses[i].column];
            for (int day = starts[i] / HOURS_A_DAY; day * HOURS_A_DAY < ends[i]; day++) {
                ofColumn[day] += watts;
            }
        }
    }

    /** Marks what a day's outages take, for a list that spans the year. */
    void mark(int day, DayChanges changes) {
        mark(day, day, false, changes);
    }

    /** For outages that were counted at the most they take: marks how much less that is, if the day is that day of the year. */
    void markCorrections(int day, int dayOfYear, DayChanges changes) {
        mark(day, dayOfYear, true, changes);
    }

    private void mark(int day, int dayOfYear, boolean counted, DayChanges changes) {
        int midnight = day * HOURS_A_DAY;
        for (int i = newestOfPeriod[midnight / PERIOD_HOURS]; i != NONE; i = previous[i]) {
            int start = Math.max(0, starts[i] - midnight);
            int end = Math.min(HOURS_A_DAY, ends[i] - midnight);
            if (start < end) {
                losses[i].mark(
                        dayOfYear * HOURS_A_DAY,
                        start,
                        end,
                        fullOutage[i],
                        counted ? losses[i].mostWatts(fullOutage[i]) : 0,
                        changes);
            }
        }
    }
}
