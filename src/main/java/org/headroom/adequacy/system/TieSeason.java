package org.headroom.adequacy.system;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A tie's limits in a run of hours. Where two runs overlap, the later in the list wins.
 *
 * @param firstHour The first hour, counting the year's first as 1.
 * @param lastHour The last hour, included.
 * @param forwardMw The limit on forward flow in those hours, in MW.
 * @param reverseMw The limit on flow the other way in those hours, in MW.
 */
public record TieSeason(
        int firstHour,
        int lastHour,
        @Nullable Double forwardMw,
        @Nullable Double reverseMw) implements Season {

    public TieSeason {
        Season.requireInOrder(firstHour, lastHour);
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
    }
}
