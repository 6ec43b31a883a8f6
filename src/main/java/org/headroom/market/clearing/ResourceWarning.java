package org.headroom.market.clearing;

import java.util.Collection;
import org.headroom.grid.Warning;
import org.headroom.market.MarketWarningCode;

/** Warnings that name the resources that they are about. */
enum ResourceWarning {
    RESERVE_OFFER_UNUSED(
            MarketWarningCode.RESERVE_OFFER_UNUSED,
            "offer reserve but lack the responseRateMwPerMin or startMinutes that would qualify them"),
    RAMP_EXCEEDED(
            MarketWarningCode.RAMP_EXCEEDED,
            "cannot reach their limits or status at their ramp rates, and were ramped just fast enough to reach them"),
    NO_ENERGY_OFFER(
            MarketWarningCode.NO_ENERGY_OFFER,
            "offer no energy above their minimum, and so supply no reserve while online"),
    NO_STORAGE_LIMIT(
            MarketWarningCode.NO_STORAGE_LIMIT,
            "are STORAGE but have no storage field, so nothing limited the energy that they gave or took"),
    ENERGY_LIMIT_EXCEEDED(
            MarketWarningCode.ENERGY_LIMIT_EXCEEDED,
            "could not keep to their stored or daily energy, because of their minimums or ramps");

    private final MarketWarningCode code;
    private final String what;

    ResourceWarning(MarketWarningCode code, String what) {
        this.code = code;
        this.what = what;
    }

    Warning naming(Collection<String> resources) {
        return new Warning(code, Warning.sample("resource(s) " + what, resources));
    }
}
