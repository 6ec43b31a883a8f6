package org.headroom.market.model;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A lossless path between two zones.
 *
 * @param name Unique within the clearing.
 * @param from The zone that a forward flow leaves.
 * @param to The zone that a forward flow enters.
 * @param forwardMw The limit on forward flow, in MW.
 * @param reverseMw The limit on flow the other way, in MW.
 * @param overloadPrice The price at which the limits may be exceeded, in $/MWh. Without one they never are.
 */
public record ZonalInterface(
        String name,
        Zone from,
        Zone to,
        double forwardMw,
        double reverseMw,
        @Nullable Double overloadPrice) {
    public ZonalInterface {
        Names.requireName("name", name);
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
        Quantities.requirePrice("overloadPrice", overloadPrice);
        if (from == to) {
            throw new InvalidValueException(
                    "to", "An interface joins two different zones, and both ends are " + to + ". Change one.");
        }
    }

    /** With other limits, where they are given. */
    public ZonalInterface limitedTo(@Nullable Double otherForwardMw, @Nullable Double otherReverseMw) {
        return new ZonalInterface(
                name,
                from,
                to,
                requireNonNullElse(otherForwardMw, forwardMw),
                requireNonNullElse(otherReverseMw, reverseMw),
                overloadPrice);
    }
}
