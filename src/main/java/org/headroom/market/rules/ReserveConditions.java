package org.headroom.market.rules;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.headroom.grid.Region;
import org.headroom.grid.ReserveProduct;
import org.headroom.grid.Zone;
import org.headroom.market.ReserveMatrix;
import org.jspecify.annotations.Nullable;

/**
 * What shapes one interval's demand curves, apart from the rules.
 *
 * @param time picks the rules' defaults for its hour
 * @param targetsMw absent, the rules' defaults
 * @param senyIncrementalMw absent, the rules' default, or zero when targets are given
 */
public record ReserveConditions(
        @Nullable Instant time,
        @Nullable Map<Region, Map<ReserveProduct, Double>> targetsMw,
        @Nullable Double senyIncrementalMw,
        @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw,
        List<ScarcityActivation> scarcity,
        boolean thunderstormAlert) {

    public ReserveConditions {
        if (time != null) {
            MarketClock.requireInRange("start", time);
        }
        Quantities.requireMw("senyIncrementalMw", senyIncrementalMw);
        if (targetsMw != null) {
            targetsMw = ReserveMatrix.checked("targetsMw", targetsMw, Quantities::requireMw);
            Quantities.requireBetween(
                    "senyIncrementalMw",
                    senyIncrementalMw,
                    0,
                    ReserveMatrix.get(targetsMw, Region.SENY, ReserveProduct.THIRTY),
                    "It is a part of SENY's THIRTY target, so include it there.");
        }
        if (uncertaintyMw != null) {
            uncertaintyMw = ReserveMatrix.checked("uncertaintyMw", uncertaintyMw, Quantities::requireMw);
        }
        Quantities.requireAtMost("scarcity", scarcity, Zone.ALL.size());
        scarcity = List.copyOf(scarcity);
        Set<Set<Zone>> activated = new HashSet<>();
        for (int i = 0; i < scarcity.size(); i++) {
            if (!activated.add(scarcity.get(i).zones())) {
                throw new InvalidValueException(
                        "scarcity/" + i + "/zones",
                        "These zones are activated twice. Give one activation with their totals.");
            }
        }
    }

    /** Targets so large that every step of every curve is there, for reading a price off by the shortage alone. */
    public static ReserveConditions withAmpleTargets(
            @Nullable Double senyIncrementalMw, @Nullable Map<Region, Map<ReserveProduct, Double>> uncertaintyMw) {
        return new ReserveConditions(
                null,
                ReserveMatrix.of(Region.ALL, (region, product) -> Quantities.MAX_MW),
                senyIncrementalMw,
                uncertaintyMw,
                List.of(),
                false);
    }
}
