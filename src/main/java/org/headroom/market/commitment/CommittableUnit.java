package org.headroom.market.commitment;

import static java.util.Objects.requireNonNullElse;

import org.headroom.grid.Quantities;
import org.headroom.market.offer.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A resource whose status is to be chosen.
 *
 * @param name The resource's name.
 * @param initialStatus ONLINE or OFFLINE, as the day begins.
 * @param initialHours How long it has by then been so. By default, long enough to change at once.
 * @param startupDollars What each start costs. By default 0.
 * @param minGenDollarsPerHour What an hour at minMw costs. Energy above that is priced by its offer. By default 0.
 * @param minUpHours How long it must run once started. By default 1.
 * @param minDownHours How long it must rest once stopped, during which it sells no reserve. By default 0.
 * @param mustRun Whether it runs in every hour whose resourceChanges do not set it OFFLINE. By default false.
 */
public record CommittableUnit(
        String name,
        Resource.Status initialStatus,
        @Nullable Integer initialHours,
        @Nullable Double startupDollars,
        @Nullable Double minGenDollarsPerHour,
        @Nullable Integer minUpHours,
        @Nullable Integer minDownHours,
        @Nullable Boolean mustRun) {

    private static final double MAX_DOLLARS = 1e8;
    private static final int MAX_HOURS = 100_000;

    public CommittableUnit {
        Quantities.requireBetween("startupDollars", startupDollars, 0, MAX_DOLLARS, "Give it in dollars.");
        Quantities.requireBetween(
                "minGenDollarsPerHour", minGenDollarsPerHour, -MAX_DOLLARS, MAX_DOLLARS, "Give it in dollars an hour.");
        requireHours("initialHours", initialHours);
        requireHours("minUpHours", minUpHours);
        requireHours("minDownHours", minDownHours);
    }

    private static void requireHours(String field, @Nullable Integer hours) {
        Quantities.requireBetween(field, hours, 0, MAX_HOURS, "Give it in whole hours.");
    }

    boolean startsOnline() {
        return initialStatus == Resource.Status.ONLINE;
    }

    double costToStart() {
        return requireNonNullElse(startupDollars, 0.0);
    }

    double costToRun() {
        return requireNonNullElse(minGenDollarsPerHour, 0.0);
    }

    /** How long it must stay online, or offline, once it is. */
    int hoursHeld(boolean online) {
        return requireNonNullElse(online ? minUpHours : minDownHours, 0);
    }

    /** How many of the day's first hours are still within the minimum time of its initial status. */
    int hoursStillHeld() {
        return initialHours == null ? 0 : Math.max(0, hoursHeld(startsOnline()) - initialHours);
    }
}
