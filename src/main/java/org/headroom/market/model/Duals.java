package org.headroom.market.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.headroom.grid.Region;
import org.headroom.grid.Zone;
import org.headroom.market.pricing.ShadowPrice;

/**
 * What the pricing pass finds for one interval.
 *
 * @param caps the shadow price of each region's cap on reserve that has one. No reserve price includes it
 * @param linkCosts by the position of each resource that links intervals
 */
public record Duals(
        Map<Zone, Double> lbmp,
        double regulation,
        List<ShadowPrice> reserves,
        Map<Region, Double> caps,
        Map<Integer, LinkCosts> linkCosts) {

    public double lbmp(Zone zone) {
        return requireNonNull(lbmp.get(zone));
    }

    /** What a MW more of reserve in the zone would cost through the caps. */
    public double capPrice(Zone zone) {
        double price = 0;
        for (Map.Entry<Region, Double> cap : caps.entrySet()) {
            price += cap.getKey().zones().contains(zone) ? cap.getValue() : 0;
        }
        return price;
    }

    public LinkCosts linkCostsOf(int resource) {
        return linkCosts.getOrDefault(resource, LinkCosts.NONE);
    }
}
