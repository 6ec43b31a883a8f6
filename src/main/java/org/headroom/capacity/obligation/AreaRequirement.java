package org.headroom.capacity.obligation;

import java.math.BigDecimal;

/**
 * An area's requirement, with the working.
 *
 * @param name The area's name.
 * @param installedMw The area's minimum installed requirement, in MW.
 * @param localityExchangeMw What the area's exports take off its requirement, in MW.
 * @param unforcedRatio The area's resources' unforced capacity over their capability.
 * @param unforcedMw The area's minimum unforced requirement, in MW, which the shares add up to.
 * @param obligationMw What the obligations add up to, in MW.
 */
public record AreaRequirement(
        String name,
        double installedMw,
        double localityExchangeMw,
        double unforcedRatio,
        BigDecimal unforcedMw,
        BigDecimal obligationMw) {}
