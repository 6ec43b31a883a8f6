package org.headroom.adequacy.system;

import org.headroom.grid.Quantities;

/** A run of hours, counting the year's first as 1, in which something has other figures. */
public interface Season {

    int firstHour();

    int lastHour();

    static void requireInOrder(int firstHour, int lastHour) {
        Quantities.requireBetween("firstHour", firstHour, 1, PowerSystem.MAX_HOURS, "Hours count from 1.");
        Quantities.requireBetween(
                "lastHour",
                lastHour,
                firstHour,
                PowerSystem.MAX_HOURS,
                "Use two entries for hours that span the new year.");
    }
}
