package org.headroom.adequacy.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One year's outages. A column is something that can lose watts: a zone, an arc, a store or a demand response. Totals for each day are kept as they come,
 * so the hours of a day are worked out only if it could be short.
 */
final class OutageLog {
    static final int HOURS_A_DAY = 24;

    /** An outage is a start, an end and a column in one long. */
    private static final int BITS = 16;

    private static final int MASK = (1 << BITS) - 1;

    private static final int END_OF_LIST = -1;
    private static final int NOT_WANTED = -2;

    private final int days;

    /** A day past the last takes the repairs that come after the year. */
    private final int stride;

    /** By column and day: the watts that go out, and those that come back. */
    private final long[] failed;

    private final long[] repaired;

    /** By column and day: the watts out as the day begins, as of the last {@link #worstOfEachDay}. */
    private final long[] atMidnight;

    /** Each outage, followed by its watts. */
    private long[] outages = new long[1024];

    private int size;

    /** For each day that was filed, its changes as a linked list of positions in the outages.  */
    private final int[] newestOfDay;

    private int[] previous = new int[0];

    OutageLog(int hours, int columns) {
        this.days = daysIn(hours);
        this.stride = days + 1;
        this.newestOfDay = new int[stride];
        this.failed = new long[columns * stride];
        this.repaired = new long[failed.length];
        this.atMidnight = new long[failed.length];
    }

    static int daysIn(int hours) {
        return (hours + HOURS_A_DAY - 1) / HOURS_A_DAY;
    }

    static IntStream hoursOf(int day, int hours) {
        return IntStream.range(day * HOURS_A_DAY, Math.min(hours, (day + 1) * HOURS_A_DAY));
    }

    void clear() {
        Arrays.fill(failed, 0);
        Arrays.fill(repaired, 0);
        size = 0;
    }

    /** Hours outside the year are ignored. */
    void add(int column, int startHour, int endHour, long watts) {
        int start = Math.min(Math.max(0, startHour), days * HOURS_A_DAY);
        int end = Math.min(endHour, days * HOURS_A_DAY);
        if (size == outages.length) {
            outages = Arrays.copyOf(outages, 2 * size);
        }
        outages[size] = ((long) column << (2 * BITS)) | (end << BITS) | start;
        outages[size + 1] = watts;
        size += 2;
        failed[column * stride + dayOf(start)] += watts;
        repaired[column * stride + dayOf(end)] += watts;
    }

    /** Gives, for days in a range, the most that could be out: all that fails in the day at once, and nothing back. */
    void worstOfEachDay(int column, int firstDay, int endDay, long[] worst) {
        int base = column * stride;
        long out = 0;
        for (int day = 0; day < firstDay; day++) {
            out += failed[base + day] - repaired[base + day];
        }
        for (int day = firstDay; day < endDay; day++) {
            atMidnight[base + day] = out;
            worst[day] = out + failed[base + day];
            out += failed[base + day] - repaired[base + day];
        }
    }

    /** Sorts out the changes on the first so many of the days given. Position 2n is an outage's start, and 2n + 1 its end. */
    void file(int[] wantedDays, int count) {
        if (previous.length < size) {
            previous = new int[outages.length];
        }
        Arrays.fill(newestOfDay, NOT_WANTED);
        for (int i = 0; i < count; i++) {
            newestOfDay[wantedDays[i]] = END_OF_LIST;
        }
        for (int change = 0; change < size; change += 2) {
            link(change, (int) outages[change] & MASK);
            link(change + 1, (int) outages[change] >>> BITS);
        }
    }

    private void link(int change, int hour) {
        int day = dayOf(hour);
        if (newestOfDay[day] != NOT_WANTED) {
            previous[change] = newestOfDay[day];
            newestOfDay[day] = change;
        }
    }

    /** Gives the watts out in each hour of a day that was filed, by column and hour. */
    void outOn(int day, long[] out) {
        Arrays.fill(out, 0);
        for (int change = newestOfDay[day]; change != END_OF_LIST; change = previous[change]) {
            int column = (int) (outages[change & ~1] >>> (2 * BITS));
            out[(column - day) * HOURS_A_DAY + hourOf(change)] +=
                    (change & 1) == 0 ? outages[change | 1] : -outages[change | 1];
        }
        for (int first = 0, column = 0; first < out.length; first += HOURS_A_DAY, column++) {
            long watts = atMidnight[column * stride + day];
            for (int i = first; i < first + HOURS_A_DAY; i++) {
                watts += out[i];
                out[i] = watts;
            }
        }
    }

    private int hourOf(int change) {
        return (int) (outages[change & ~1] >>> (BITS * (change & 1))) & MASK;
    }

    private static int dayOf(int hour) {
        return hour / HOURS_A_DAY;
    }
}
