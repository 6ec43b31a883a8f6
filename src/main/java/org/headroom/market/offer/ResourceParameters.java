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
 * @param type Decides which reserves the resource may supply. By default GENERATOR, or STORAGE if it has energyMwh or an offer has a negative minMw.
 * @param responseRateMwPerMin The emergency response rate. Without one the resource supplies no synchronised reserve.
 * @param rampUpMwPerMin The fastest rise in energy, in MW a minute. By default no limit.
 * @param rampDownMwPerMin The fastest fall in energy, in MW a minute. By default no limit.
 * @param startMinutes How long a start takes. Without this the resource supplies no non-synchronised reserve.
 * @param minUpHours How long the resource must run once started. By default 1.
 * @param minDownHours How long the resource must stay offline once stopped. By default 0.
 * @param startupDollars What a start costs, unless a cold start's cost applies. By default 0.
 * @param coldStarts Up to five other costs of a start, in the order of the time offline. A sheet has them as hoursOffline1,
 *     coldStartDollars1 and so on. They are replaced together with startupDollars.
 * @param energyMwh For storage, the most energy that it can hold, in MWh. Without this nothing limits its energy.
 * @param chargeMw With energyMwh, the most that storage can draw, in MW. By default the most that its offers draw or, if none does, give.
 * @param roundTripEfficiency With energyMwh, the share of the energy drawn that is stored. By default 1.
 * @param finalMwh With energyMwh, the least energy to hold as each day ends, in MWh. By default half of energyMwh.
 * @param dailyEnergyMwh The most energy that the resource may give in one market day, in MWh. By default no limit.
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

        @Numbered(ColdStart.MAX) @Nullable List<ColdStart> coldStarts,
        @Nullable Double energyMwh,
        @Nullable Double chargeMw,
        @Nullable Double roundTripEfficiency,
        @Nullable Double finalMwh,
        @Nullable Double dailyEnergyMwh) {

    public ResourceParameters {
        Names.requireName("name", name);
        Quantities.requireMwPerMinute("responseRateMwPerMin", responseRateMwPerMin);
        Quantities.requireMwPerMinute("rampUpMwPerMin", rampUpMwPerMin);
        Quantities.requireMwPerMinute("rampDownMwPerMin", rampDownMwPerMin);
        Resource.requireStartMinutes(startMinutes);
        Quantities.requireWholeHours("minUpHours", minUpHours);
        Quantities.requireWholeHours("minDownHours", minDownHours);
        Quantities.requireDollars("startupDollars", startupDollars);
        coldStarts = ColdStart.checked(coldStarts);
        Quantities.requireMwh("energyMwh", energyMwh);
        Quantities.requireMw("chargeMw", chargeMw);
        Storage.requireEfficiency(roundTripEfficiency);
        Quantities.requireMwh("finalMwh", finalMwh);
        Quantities.requireMwh("dailyEnergyMwh", dailyEnergyMwh);
        if (coldStarts != null && startupDollars == null) {
            throw new InvalidValueException(
                    "startupDollars", "Cold starts need the cost of a hot start too. Give startupDollars.");
        }
    }

    public static ResourceParameters none(String name) {
        return new ResourceParameters(
                name, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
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
                startCosts.coldStarts,
                Fields.latest(energyMwh, later.energyMwh),
                Fields.latest(chargeMw, later.chargeMw),
                Fields.latest(roundTripEfficiency, later.roundTripEfficiency),
                Fields.latest(finalMwh, later.finalMwh),
                Fields.latest(dailyEnergyMwh, later.dailyEnergyMwh));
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
