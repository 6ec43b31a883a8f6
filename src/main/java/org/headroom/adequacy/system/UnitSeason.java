package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A unit's figures in a run of hours. Where two runs overlap, the later in the list wins.
 *
 * @param firstHour The first hour, counting the year's first as 1.
 * @param lastHour The last hour, included.
 * @param capacityMw What the unit gives in those hours when in service, in MW.
 * @param eford The share of time out that the unit tends to in those hours.
 */
public record UnitSeason(
        int firstHour,
        int lastHour,
        @Nullable Double capacityMw,
        @Nullable Double eford) implements Season {

    public UnitSeason {
        Season.requireInOrder(firstHour, lastHour);
        Quantities.requireMw("capacityMw", capacityMw);
        OutageRates.requireEford(requireNonNullElse(eford, 0.0));
    }
}
