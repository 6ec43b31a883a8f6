package org.headroom.adequacy.system;

import org.headroom.grid.Names;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * A store of energy, which discharges only when generation cannot serve the load, and charges as soon as it can.
 *
 * @param name Unique among the storage.
 * @param zone The name of the zone.
 * @param dischargeMw The most that the store gives the grid, in MW. This counts as installed capacity.
 * @param chargeMw The most that the store takes from the grid, in MW.
 * @param energyMwh The most that the store holds, in MWh.
 * @param chargeEfficiency MWh held for each MWh taken from the grid. By default 1.
 * @param dischargeEfficiency MWh given to the grid for each MWh held. By default 1.
 * @param initialShare The share of energyMwh held as each year begins. By default 1.
 * @param eford The share of time out, during which nothing is given or taken. By default 0.
 * @param meanRepairHours How long an outage lasts on average. Required with eford.
 */
public record StorageUnit(
        String name,
        String zone,
        double dischargeMw,
        double chargeMw,
        double energyMwh,
        @Nullable Double chargeEfficiency,
        @Nullable Double dischargeEfficiency,
        @Nullable Double initialShare,
        @Nullable Double eford,
        @Nullable Double meanRepairHours) {

    public StorageUnit {
        Names.requireName("name", name);
        Quantities.requireMw("dischargeMw", dischargeMw);
        Quantities.requireMw("chargeMw", chargeMw);
        Quantities.requireMwh("energyMwh", energyMwh);
        Quantities.requireBetween("chargeEfficiency", chargeEfficiency, 0.01, 1, "Give a fraction: 90% is 0.9.");
        Quantities.requireBetween("dischargeEfficiency", dischargeEfficiency, 0.01, 1, "Give a fraction: 90% is 0.9.");
        Quantities.requireBetween("initialShare", initialShare, 0, 1, "Give a fraction: half full is 0.5.");
        OutageRates.requireOptional(eford, meanRepairHours);
    }
}
