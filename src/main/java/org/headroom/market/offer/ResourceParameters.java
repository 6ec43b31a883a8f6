package org.headroom.market.offer;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.headroom.grid.Fields;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.Names;
import org.headroom.grid.Numbered;
import org.headroom.grid.Quantities;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * What rarely changes about a resource. Any value may be absent and be posted later.
 *
 * @param name The name that the resource's offers go by.
 * @param zone A to K, or NYISO's name for the zone.
 * @param type Decides which reserves the resource may supply. By default GENERATOR, or STORAGE if an offer has a negative minMw.
 * @param responseRateMwPerMin The emergency response rate. Without one the resource supplies no synchronised reserve.
 * @param rampUpMwPerMin The fastest rise in energy, in MW a minute. By default no limit.
 * @param rampDownMwPerMin The fastest fall in energy, in MW a minute. By default no limit.
 * @param startMinutes How long a start takes. Without this the resource supplies no non-synchronised reserve.
 * @param minUpHours How long the resource must run once started. By default 1.
 * @param minDownHours How long the resource must rest once stopped. By default 0.
 * @param startupDollars What a start costs, unless a cold start's cost applies. By default 0.
 * @param coldStarts Up to five other costs of a start, in the order of the time offline. A sheet has them as hoursOffline1,
 *     coldStartDollars1 and so on. They are replaced together with startupDollars.
 */
public record ResourceParameters(
        String name,
        @Nullable Zone zone,
        @Nullable ResourceType type,
        @Nullable Double responseRateMwPerMin,
        @Nullable Double rampUpMwPerMin,
        @Nullable Double rampDownMwPerMin,
        @Nullable Double startMinutes,
        @Nullable Integer minUpHours,
        @Nullable Integer minDownHours,
        @Nullable Double startupDollars,

        @Numbered(ResourceParameters.MAX_COLD_STARTS) @Nullable
        List<ColdStart> coldStarts) {

    public static final int MAX_COLD_STARTS = 5;

    public ResourceParameters {
        Names.requireName("name", name);
        Quantities.requireMwPerMinute("responseRateMwPerMin", responseRateMwPerMin);
        Quantities.requireMwPerMinute("rampUpMwPerMin", rampUpMwPerMin);
        Quantities.requireMwPerMinute("rampDownMwPerMin", rampDownMwPerMin);
        Resource.requireStartMinutes(startMinutes);
        Quantities.requireWholeHours("minUpHours", minUpHours);
        Quantities.requireWholeHours("minDownHours", minDownHours);
        Quantities.requireDollars("startupDollars", startupDollars);
        coldStarts = coldStarts == null || coldStarts.isEmpty() ? null : checked(coldStarts);
        if (coldStarts != null && startupDollars == null) {
            throw new InvalidValueException(
                    "startupDollars", "Cold starts need the cost of a hot start too. Give startupDollars.");
        }
    }

    private static List<ColdStart> checked(List<ColdStart> starts) {
        Quantities.requireAtMost("coldStarts", starts, MAX_COLD_STARTS);
        for (int i = 1; i < starts.size(); i++) {
            if (starts.get(i).hoursOffline() <= starts.get(i - 1).hoursOffline()) {
                throw new InvalidValueException(
                        "coldStarts/" + i + "/hoursOffline",
                        "Each cold start must follow a longer time offline than the one before. Sort them.");
            }
        }
        return List.copyOf(starts);
    }

    public static ResourceParameters none(String name) {
        return new ResourceParameters(name, null, null, null, null, null, null, null, null, null, null);
    }

    /** Takes the values that the later row gives, and keeps the others. */
    public ResourceParameters revisedBy(ResourceParameters later) {
        ResourceParameters startCosts = later.startupDollars == null ? this : later;
        return new ResourceParameters(
                name,
                Fields.latest(zone, later.zone),
                Fields.latest(type, later.type),
                Fields.latest(responseRateMwPerMin, later.responseRateMwPerMin),
                Fields.latest(rampUpMwPerMin, later.rampUpMwPerMin),
                Fields.latest(rampDownMwPerMin, later.rampDownMwPerMin),
                Fields.latest(startMinutes, later.startMinutes),
                Fields.latest(minUpHours, later.minUpHours),
                Fields.latest(minDownHours, later.minDownHours),
                startCosts.startupDollars,
                startCosts.coldStarts);
    }

    /** What a start costs after so long offline. */
    public double startupDollarsAfter(double hoursOffline) {
        double dollars = requireNonNullElse(startupDollars, 0.0);
        for (ColdStart start : requireNonNullElse(coldStarts, List.<ColdStart>of())) {
            if (hoursOffline >= start.hoursOffline()) {
                dollars = start.coldStartDollars();
            }
        }
        return dollars;
    }
}
