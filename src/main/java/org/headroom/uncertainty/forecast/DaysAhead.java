package org.headroom.uncertainty.forecast;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Which vintage of a forecast: how many days before its own it was made. */
public record DaysAhead(int days) implements Comparable<DaysAhead> {
    public static final int MAX = 14;
    /** The day-ahead forecast, on which requirements are sized. */
    public static final DaysAhead ONE = new DaysAhead(1);

    public DaysAhead {
        Quantities.requireBetween(
                "daysAhead", days, 1, MAX, "The day-ahead forecast is 1, and the one made the day before that is 2.");
    }

    public static DaysAhead orOne(@Nullable Integer days) {
        return days == null ? ONE : new DaysAhead(days);
    }

    public boolean isDayAhead() {
        return days == 1;
    }

    @Override
    public int compareTo(DaysAhead other) {
        return Integer.compare(days, other.days);
    }

    @Override
    public String toString() {
        return days + (isDayAhead() ? " day ahead" : " days ahead");
    }
}
