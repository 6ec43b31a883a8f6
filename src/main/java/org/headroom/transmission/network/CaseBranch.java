package org.headroom.transmission.network;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A line, a transformer, one winding of a three-winding transformer, or a closed switch, in service.
 *
 * @param name The branch's two bus numbers and its circuit, such as 107-203-1. A winding has three buses, and its number after a slash.
 * @param fromBus The number of the bus at its first end.
 * @param fromName The name of the bus at the branch's from end.
 * @param toBus The number of the bus at its other end, or 0 for a winding.
 * @param toName The name of the bus at the branch's to end.
 * @param normalMw The branch's first rating, taken as MW. Absent if it has none.
 * @param emergencyMw The branch's second rating, or else its first.
 */
public record CaseBranch(
        String name,
        int fromBus,
        String fromName,
        int toBus,
        String toName,
        @Nullable Double normalMw,
        @Nullable Double emergencyMw) {
    public double ratingMw(Ratings ratings) {
        return requireNonNullElse(ratings == Ratings.NORMAL ? normalMw : emergencyMw, Double.POSITIVE_INFINITY);
    }
}
