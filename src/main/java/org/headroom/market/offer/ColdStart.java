package org.headroom.market.offer;

import java.util.List;
import java.util.stream.IntStream;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * What a start costs once a unit has been offline for a while.
 *
 * @param hoursOffline The least time offline that the cost applies after, in hours.
 * @param coldStartDollars What such a start costs.
 */
public record ColdStart(double hoursOffline, double coldStartDollars) {
    public static final int MAX = 5;

    public ColdStart {
        Quantities.requireBetween("hoursOffline", hoursOffline, 0, 100_000, "Give it in hours.");
        Quantities.requireDollars("coldStartDollars", coldStartDollars);
    }

    /** Absent if there are none. */
    public static @Nullable List<ColdStart> checked(@Nullable List<ColdStart> starts) {
        if (starts == null || starts.isEmpty()) {
            return null;
        }
        Quantities.requireAtMost("coldStarts", starts, MAX);
        for (int i = 1; i < starts.size(); i++) {
            if (starts.get(i).hoursOffline <= starts.get(i - 1).hoursOffline) {
                throw new InvalidValueException(
                        "coldStarts/" + i + "/hoursOffline",
                        "Each cold start must follow a longer time offline than the one before. Sort them.");
            }
        }
        return List.copyOf(starts);
    }

    /** Whether each costs at least as much as the start before it. */
    public static boolean neverFall(double hotDollars, List<ColdStart> starts) {
        return IntStream.range(0, starts.size())
                .allMatch(i ->
                        starts.get(i).coldStartDollars >= (i == 0 ? hotDollars : starts.get(i - 1).coldStartDollars));
    }
}
