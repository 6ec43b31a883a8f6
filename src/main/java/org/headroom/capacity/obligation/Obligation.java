package org.headroom.capacity.obligation;

import java.math.BigDecimal;

/**
 * What one load-serving entity must hold in one area. What it holds in a locality also counts in those around it.
 *
 * @param lse The entity's name.
 * @param area The area's name.
 * @param peakLoadMw The entity's load in the area, that of the areas inside included, in MW.
 * @param shareMw The entity's share of the area's minimum unforced requirement, in MW.
 * @param obligationMw The entity's share of what the spot auction cleared, in MW.
 * @param peakLoadAfterMw The entity's load after the shifts, in MW.
 * @param shareAfterMw The entity's share after the shifts, in MW.
 * @param obligationAfterMw The entity's obligation after the shifts, in MW.
 */
public record Obligation(
        String lse,
        String area,
        double peakLoadMw,
        BigDecimal shareMw,
        BigDecimal obligationMw,
        double peakLoadAfterMw,
        BigDecimal shareAfterMw,
        BigDecimal obligationAfterMw) {}
