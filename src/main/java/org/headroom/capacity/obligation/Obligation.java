package org.headroom.capacity.obligation;

import java.math.BigDecimal;

/**
 * What one load-serving entity must hold in one area. What it holds in a locality also counts in those round it.
 *
 * @param lse The entity's name.
 * @param area The area's name.
 * @param peakLoadMw Its load there, that of the areas inside included, in MW.
 * @param shareMw Its share of the area's minimum unforced requirement, in MW.
 * @param obligationMw Its share of what the spot auction cleared, in MW.
 * @param peakLoadAfterMw Its load after the shifts, in MW.
 * @param shareAfterMw Its share after the shifts, in MW.
 * @param obligationAfterMw Its obligation after the shifts, in MW.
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
