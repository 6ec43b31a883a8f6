package org.headroom.adequacy.system;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Load that can be cut once generation and storage cannot serve it. With paybackMw or paybackHours the load is only deferred, and must be
 * served later.
 *
 * @param name Unique among the demand response.
 * @param zone The name of the zone.
 * @param capacityMw The most load that is cut in an hour, in MW. This counts as installed capacity.
 * @param paybackMw The most that is paid back in an hour, in MW. With paybackHours, by default capacityMw.
 * @param energyMwh The most load that may be deferred at a time or, without payback, cut in a year, in MWh. By default no limit.
 * @param paybackHours The hours allowed for payback after the hour in which load was first deferred. What is still deferred then is unserved. With paybackMw, by
 *     default the rest of the year.
 * @param eford The share of time out, during which nothing is given or taken. By default 0.
 * @param meanRepairHours How long an outage lasts on average. Required with eford.
 * @param hoursPerCall How many hours in a row a call lasts, from the first in which it is needed. At most one call starts in a day. By
 *     default the rest of that day.
 * @param callsPerYear How many calls may start in a year. By default no limit.
 */
public record DemandResponse(
        String name,
        String zone,
        double capacityMw,
        @Nullable Double paybackMw,
        @Nullable Double energyMwh,
        @Nullable Integer paybackHours,
        @Nullable Double eford,
        @Nullable Double meanRepairHours,
        @Nullable Integer hoursPerCall,
        @Nullable Integer callsPerYear) {

    public DemandResponse {
        Names.requireName("name", name);
        Quantities.requireMw("capacityMw", capacityMw);
        Quantities.requireMw("paybackMw", paybackMw);
        Quantities.requireMwh("energyMwh", energyMwh);
        Quantities.requireWholeHours("paybackHours", paybackHours);
        OutageRates.requireOptional(eford, meanRepairHours);
        Quantities.requireBetween("hoursPerCall", hoursPerCall, 1, PowerSystem.MAX_HOURS, "Give it in whole hours.");
        Quantities.requireBetween("callsPerYear", callsPerYear, 0, 366, "At most one call starts in a day.");
    }

    public boolean paysBack() {
        return paybackMw != null || paybackHours != null;
    }
}
