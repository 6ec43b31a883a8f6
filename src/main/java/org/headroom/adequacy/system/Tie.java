package org.headroom.adequacy.system;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A lossless path between two zones. Several may join the same two.
 *
 * @param name Unique among the ties.
 * @param from The name of the zone that a forward flow leaves.
 * @param to The name of the zone that it enters.
 * @param forwardMw The limit on forward flow, in MW.
 * @param reverseMw The limit on flow the other way, in MW.
 * @param eford The share of time that it is out, in both directions. By default 0.
 * @param meanRepairHours How long an outage lasts on average. Required with eford.
 */
public record Tie(
        String name,
        String from,
        String to,
        double forwardMw,
        double reverseMw,
        @Nullable Double eford,
        @Nullable Double meanRepairHours) {
    public Tie {
        Names.requireName("name", name);
        Quantities.requireMw("forwardMw", forwardMw);
        Quantities.requireMw("reverseMw", reverseMw);
        OutageRates.require(requireNonNullElse(eford, 0.0), requireNonNullElse(eford, 0.0), meanRepairHours);
        if (from.equals(to)) {
            throw new InvalidValueException("to", "A tie joins two different zones. Change one end.");
        }
    }
}
