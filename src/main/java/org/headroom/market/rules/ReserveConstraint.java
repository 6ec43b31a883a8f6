package org.headroom.market.rules;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A requirement for one product in a set of zones: one of the fifteen, or a scarcity region's own.
 *
 * @param region absent for a scarcity region that is no reserve region
 */
public record ReserveConstraint(@Nullable Region region, List<Zone> zones, ReserveProduct product, DemandCurve curve) {

    /** Such as {@code NYCA THIRTY} or {@code SCARCITY GH}. */
    public String name() {
        return region == null ? "SCARCITY " + zoneLetters() : region + " " + product;
    }

    public String zoneLetters() {
        return zones.stream().map(Zone::name).collect(joining());
    }

    public boolean isServedBy(Zone zone, ReserveProduct supplied) {
        return supplied.countsToward(product) && zones.contains(zone);
    }
}
