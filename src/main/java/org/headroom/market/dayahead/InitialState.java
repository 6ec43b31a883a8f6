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
 * @param levelMwh For storage, the energy that it holds, in MWh. By default what it must hold as the day ends.
 */
public record InitialState(
        String name,
        Resource.Status status,
        @Nullable Integer hours,
        @Nullable Double outputMw,
        @Nullable Double levelMwh) {
    public InitialState {
        Names.requireName("name", name);
        Quantities.requireWholeHours("hours", hours);
        Quantities.requireSignedMw("outputMw", outputMw);
        Quantities.requireMwh("levelMwh", levelMwh);
        if (status == Resource.Status.OFFLINE && outputMw != null && outputMw != 0) {
            throw new InvalidValueException(
                    "outputMw", "A resource that is OFFLINE has no output. Correct one or the other.");
        }
    }

    static InitialState of(String name, Resource.Status status, @Nullable Integer hours) {
        return new InitialState(name, status, hours, null, null);
    }
}
