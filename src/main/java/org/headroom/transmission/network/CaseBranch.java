package org.headroom.transmission.network;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A line, a transformer, one winding of a three-winding transformer, or a closed switch, in service.
 *
 * @param name Its two bus numbers and its circuit, such as 107-203-1. A winding has three buses, and its number after a slash.
 * @param fromBus The number of the bus at its first end.
 * @param fromName That bus's name.
 * @param toBus The number of the bus at its other end, or 0 for a winding.
 * @param toName That bus's name.
 * @param normalMw Its first rating, taken as MW. Absent if it has none.
 * @param emergencyMw Its second rating, or else its first.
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
