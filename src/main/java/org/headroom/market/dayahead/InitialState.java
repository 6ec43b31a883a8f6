package org.headroom.market.dayahead;

import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.market.offer.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A resource's state as a day begins.
 *
 * @param name The resource's name.
 * @param status ONLINE or OFFLINE.
 * @param hours How long the resource has had that status. By default, long enough to change at once.
 * @param outputMw The output that its ramp starts from, in MW. By default the first hour is free.
 */
public record InitialState(
        String name,
        Resource.Status status,
        @Nullable Integer hours,
        @Nullable Double outputMw) {
    public InitialState {
        Names.requireName("name", name);
        Quantities.requireWholeHours("hours", hours);
        Quantities.requireSignedMw("outputMw", outputMw);
        if (status == Resource.Status.OFFLINE && outputMw != null && outputMw != 0) {
            throw new InvalidValueException(
                    "outputMw", "A resource that is OFFLINE has no output. Correct one or the other.");
        }
    }
}
