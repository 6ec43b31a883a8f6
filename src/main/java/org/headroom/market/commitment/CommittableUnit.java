package org.headroom.market.commitment;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Quantities;
import org.headroom.market.model.UnitTerms;
import org.headroom.market.offer.ColdStart;
import org.headroom.market.offer.Ramp;
import org.headroom.market.offer.Resource;
import org.headroom.market.offer.ResourceChange;
import org.headroom.market.offer.ResourceType;
import org.jspecify.annotations.Nullable;

/**
 * A resource whose status is to be chosen.
 *
 * @param name The resource's name.
 * @param initialStatus ONLINE or OFFLINE, as the first interval begins.
 * @param initialHours How long the unit has by then had that status. By default, long enough to change at once and for its coldest start.
 * @param startupDollars What each start costs, unless a cold start's cost applies. By default 0.
 * @param minGenDollarsPerHour What an hour at minMw costs. Energy above that is priced by the offer. By default 0.
 * @param minUpHours How long the unit must run once started. By default 1.
 * @param minDownHours How long the unit must stay offline once stopped, during which it sells no reserve. By default 0.
 * @param mustRun Whether the unit runs in every interval whose resourceChanges do not set it OFFLINE. By default false.
 * @param hourlyStartupDollars What a start costs in each interval, in place of startupDollars.
 * @param hourlyMinGenDollars What an hour at minMw costs in each interval, in place of minGenDollarsPerHour.
 * @param coldStarts Up to five other costs of a start, in the order of the time offline. None may be cheaper than the one before, or than
 *     startupDollars.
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
        @Nullable List<Double> hourlyMinGenDollars,
        @Nullable List<ColdStart> coldStarts) {

    public CommittableUnit {
        Quantities.requireDollars("startupDollars", startupDollars);
        Quantities.requireSignedDollars("minGenDollarsPerHour", minGenDollarsPerHour);
        Quantities.requireWholeHours("initialHours", initialHours);
        Quantities.requireWholeHours("minUpHours", minUpHours);
        Quantities.requireWholeHours("minDownHours", minDownHours);
        coldStarts = ColdStart.checked(coldStarts);
        if (coldStarts != null && !ColdStart.neverFall(requireNonNullElse(startupDollars, 0.0), coldStarts)) {
            throw new InvalidValueException(
                    "coldStarts",
                    "A colder start cannot cost less than a warmer one. Raise it, or lower startupDollars or the one before.");
        }
        if (hourlyStartupDollars != null) {
            requireAlone("hourlyStartupDollars", "startupDollars", startupDollars);
            requireAlone("hourlyStartupDollars", "coldStarts", coldStarts);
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

    private static void requireAlone(String hourlyField, String field, @Nullable Object other) {
        if (other != null) {
            throw new InvalidValueException(
                    hourlyField, "%s takes the place of %s. Give one of them.".formatted(hourlyField, field));
        }
    }

    /** Over intervals with these changes. A status in one fixes that interval. */
    public UnitTerms terms(List<Map<String, ResourceChange>> changes) {
        Map<Integer, Boolean> forced = new HashMap<>();
        for (int t = 0; t < changes.size(); t++) {
            Resource.Status status =
                    changes.get(t).getOrDefault(name, ResourceChange.none(name)).status();
            if (status != null || requireNonNullElse(mustRun, false)) {
                forced.put(t, status != Resource.Status.OFFLINE);
            }
        }
        return terms(changes.size()).withForced(forced);
    }

    /** With no status forced. */
    public UnitTerms terms(int intervals) {
        return new UnitTerms(
                name,
                startsOnline(),
                initialHours == null || (startsOnline() && minUpHours == null) ? null : Duration.ofHours(initialHours),
                Duration.ofHours(requireNonNullElse(minUpHours, 1)),
                Duration.ofHours(requireNonNullElse(minDownHours, 0)),
                oneEach("hourlyStartupDollars", hourlyStartupDollars, startupDollars, intervals),
                requireNonNullElse(coldStarts, List.of()),
                oneEach("hourlyMinGenDollars", hourlyMinGenDollars, minGenDollarsPerHour, intervals),
                Map.of());
    }

    private static List<Double> oneEach(
            String field, @Nullable List<Double> costs, @Nullable Double steady, int intervals) {
        if (costs != null && costs.size() != intervals) {
            throw new InvalidValueException(
                    field,
                    "%s has %s entries, and there are %s intervals. Give one for each."
                            .formatted(field, costs.size(), intervals));
        }
        return costs == null ? Collections.nCopies(intervals, requireNonNullElse(steady, 0.0)) : costs;
    }

    /** With both minimum times cut to at most so many hours. */
    public CommittableUnit withMinimumTimesAtMost(int hours) {
        return new CommittableUnit(
                name,
                initialStatus,
                initialHours,
                startupDollars,
                minGenDollarsPerHour,
                Math.min(hours, requireNonNullElse(minUpHours, 1)),
                Math.min(hours, requireNonNullElse(minDownHours, 0)),
                mustRun,
                hourlyStartupDollars,
                hourlyMinGenDollars,
                coldStarts);
    }

    /** The resource in its initial status. One that is offline starts its ramp from nothing. */
    public Resource initially(@Nullable Resource resource) {
        if (resource == null) {
            throw new InvalidValueException(
                    "name",
                    InvalidValueException.quote(name)
                            + " is not among the resources. Add it there, or correct the name.");
        } else if (resource.type() == ResourceType.STORAGE) {
            throw new InvalidValueException(
                    "name", "Storage needs no commitment, as it is online at any output. Leave it out of units.");
        } else if (resource.status() != null && resource.status() != initialStatus) {
            throw new InvalidValueException(
                    "initialStatus",
                    "The resource's own status is " + resource.status()
                            + ". Leave that out, as it is chosen for each interval.");
        }
        Ramp ramp = resource.ramp();
        Double initialMw = ramp == null ? null : ramp.initialMw();
        if (initialMw != null && (startsOnline() ? initialMw == 0 && resource.lowestMw() > 0 : initialMw != 0)) {
            throw new InvalidValueException(
                    "initialStatus",
                    "It cannot be %s at the ramp's initialMw of %s. Correct one."
                            .formatted(initialStatus, Quantities.plain(initialMw)));
        }
        return resource.with(initialStatus).with(ramp == null || startsOnline() ? ramp : ramp.startingAt(0));
    }

    private boolean startsOnline() {
        return initialStatus == Resource.Status.ONLINE;
    }
}
