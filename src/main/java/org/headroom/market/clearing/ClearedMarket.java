package org.headroom.market.clearing;

import java.util.List;
import org.headroom.grid.Warning;
import org.headroom.grid.Zone;

/**
 * A cleared case.
 *
 * @param resources in the order of their names, which is that of the schedules
 * @param intervals in the order that they were given
 */
public record ClearedMarket(List<Seller> resources, List<ClearedInterval> intervals, List<Warning> warnings) {
    /** Who a schedule belongs to. */
    public record Seller(String name, Zone zone) {}

    public ClearedMarket withWarnings(List<Warning> more) {
        return new ClearedMarket(resources, intervals, Warning.join(warnings, more));
    }
}
