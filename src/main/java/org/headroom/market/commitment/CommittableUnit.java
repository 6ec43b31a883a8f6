package org.headroom.market.commitment;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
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
 * @param hourlyStartupDollars What a start costs in each interval, in place of startupDollars.
 * @param hourlyMinGenDollars What each interval costs at minMw, in place of minGenDollarsPerHour.
 */
public record CommittableUnit(
        String name,
        Resource.Status initialStatus,
        @Nullable Integer initialHours,
        @Nullable Double startupDollars,
        @Nullable Double minGenDollarsPerHour,
        @Nullable Integer minUpHours,
        @Nullable Integer minDownHours,
        @Nullable Boolean mustRun,
        @Nullable List<Double> hourlyStartupDollars,
        @Nullable List<Double> hourlyMinGenDollars) {

    public CommittableUnit {
        Quantities.requireDollars("startupDollars", startupDollars);
        Quantities.requireSignedDollars("minGenDollarsPerHour", minGenDollarsPerHour);
        Quantities.requireWholeHours("initialHours", initialHours);
        Quantities.requireWholeHours("minUpHours", minUpHours);
        Quantities.requireWholeHours("minDownHours", minDownHours);
        if (hourlyStartupDollars != null) {
            requireAlone("hourlyStartupDollars", "startupDollars", startupDollars);
            Fields.check(
                    "hourlyStartupDollars", hourlyStartupDollars, dollars -> Quantities.requireDollars("", dollars));
        }
        if (hourlyMinGenDollars != null) {
            requireAlone("hourlyMinGenDollars", "minGenDollarsPerHour", minGenDollarsPerHour);
            Fields.check(
                    "hourlyMinGenDollars",
                    hourlyMinGenDollars,
                    dollars -> Quantities.requireSignedDollars("", dollars));
        }
    }

    private static void requireAlone(String hourlyField, String field, @Nullable Double dollars) {
        if (dollars != null) {
            throw new InvalidValueException(
                    hourlyField, "%s takes the place of %s. Give one of them.".formatted(hourlyField, field));
        }
    }

    void requireCostsFor(int hours) {
        requireOneEach("hourlyStartupDollars", hourlyStartupDollars, hours);
        requireOneEach("hourlyMinGenDollars", hourlyMinGenDollars, hours);
    }

    private static void requireOneEach(String field, @Nullable List<Double> costs, int hours) {
        if (costs != null && costs.size() != hours) {
            throw new InvalidValueException(
                    field,
                    "%s has %s entries, and there are %s intervals. Give one for each."
                            .formatted(field, costs.size(), hours));
        }
    }

    /** With both minimum times cut to at most so many hours. */
    public CommittableUnit withMinimumTimesAtMost(int hours) {
        return new CommittableUnit(
                name,
                initialStatus,
                initialHours,
                startupDollars,
                minGenDollarsPerHour,
                Math.min(hours, hoursHeld(true)),
                Math.min(hours, hoursHeld(false)),
                mustRun,
                hourlyStartupDollars,
                hourlyMinGenDollars);
    }

    /** Whether its minimum times leave it a way to have these statuses, by the hour. An hour that is left out is free. */
    public boolean canKeepTo(Map<Integer, Boolean> online, int hours) {
        // For each status that it can be in, the fewest hours for which it must keep it.
        Map<Boolean, Integer> held = Map.of(startsOnline(), hoursStillHeld());
        for (int hour = 0; hour < hours; hour++) {
            Map<Boolean, Integer> next = new HashMap<>();
            held.forEach((status, left) -> {
                next.merge(status, Math.max(0, left - 1), Math::min);
                if (left == 0) {
                    next.merge(!status, Math.max(0, hoursHeld(!status) - 1), Math::min);
                }
            });
            if (online.containsKey(hour)) {
                next.remove(!online.get(hour));
            }
            held = next;
        }
        return !held.isEmpty();
    }

    boolean startsOnline() {
        return initialStatus == Resource.Status.ONLINE;
    }

    double costToStart(int hour) {
        return hourlyStartupDollars == null ? requireNonNullElse(startupDollars, 0.0) : hourlyStartupDollars.get(hour);
    }

    double costToRun(int hour) {
        return hourlyMinGenDollars == null
                ? requireNonNullElse(minGenDollarsPerHour, 0.0)
                : hourlyMinGenDollars.get(hour);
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
