package org.headroom.adequacy.simulation;

import org.jspecify.annotations.Nullable;

/** Takes a year's states that could be short, in time order, with all that storage and the rest could give already in the margins. */
public interface StateConsumer {

    /**
     * It must not keep or change the arrays. All are in watts.
     *
     * @param margins each zone's supply less its load
     * @param limits each arc's, with no group limits beside them
     * @param overdue by zone, deferred load that is past its payback time and so unserved, if there is any
     */
    void state(int hour, int loadCase, long[] margins, long[] limits, long @Nullable [] overdue);

    /** Emergency steps are numbered as in the system. */
    default void stepUsed(int hour, int loadCase, int step) {}

    /** Whether it has any use for the hour's states, in any load case. */
    default boolean needs(int hour) {
        return true;
    }

    default void endYear() {}

    /** Follows the end of the batch's last year. */
    default void endBatch(int years) {}
}
