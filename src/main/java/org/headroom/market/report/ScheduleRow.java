package org.headroom.market.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.headroom.market.clearing.ClearedInterval;
import org.headroom.market.clearing.ClearedMarket.Seller;
import org.headroom.market.clearing.IntervalOutcome;
import org.jspecify.annotations.Nullable;

/**
 * One resource's schedule for one product in one interval. Schedules of zero are left out, except storage's energy.
 *
 * @param clearing The clearing's id.
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param resource The resource's name.
 * @param zone The resource's zone.
 * @param product The product that is scheduled.
 * @param scheduledMw How much, in MW. Charging storage has negative energy.
 * @param settlementPrice What the resource is paid, in $/MWh. For regulation, the capacity price.
 * @param levelMwh With the energy of a resource that has storage, the energy held at the end of the interval, in MWh.
 */
public record ScheduleRow(
        UUID clearing,
        Instant start,
        double minutes,
        String resource,
        Zone zone,
        MarketProduct product,
        double scheduledMw,
        double settlementPrice,
        @Nullable Double levelMwh) {

    /** By resource and then product. */
    public static List<ScheduleRow> of(UUID clearing, List<Seller> resources, ClearedInterval interval) {
        IntervalOutcome outcome = interval.outcome();
        List<ScheduleRow> rows = new ArrayList<>();
        for (int i = 0; i < resources.size(); i++) {
            Seller resource = resources.get(i);
            for (MarketProduct product : MarketProduct.ALL) {
                double mw = interval.schedules().mw(i, product);
                Double levelMwh = product == MarketProduct.ENERGY ? outcome.levelMwh(resource.name()) : null;
                if (mw != 0 || levelMwh != null) {
                    rows.add(new ScheduleRow(
                            clearing,
                            outcome.start(),
                            outcome.minutes(),
                            resource.name(),
                            resource.zone(),
                            product,
                            mw,
                            outcome.settlementPrice(resource.zone(), product),
                            levelMwh));
                }
            }
        }
        return rows;
    }
}
