package org.headroom.market.shortage;

import org.headroom.grid.Region;
import org.headroom.market.MarketProduct;
import org.headroom.market.rules.DemandCurve;
import org.jspecify.annotations.Nullable;

/**
 * How often one requirement's shadow price lay in one band of its demand curve.
 *
 * @param requirement The requirement's region and product, REGULATION, or SCARCITY and its zones.
 * @param region NYCA for regulation. Absent for a scarcity region that is no reserve region.
 * @param product The requirement's reserve product.
 * @param rules The rule set whose curve this is.
 * @param rulesVersion The rule set's version.
 * @param band UNPRICED, BELOW_CURVE (met, at a cost), ON_STEP, BETWEEN_STEPS (an offer set the price) or ABOVE_CURVE.
 * @param step With ON_STEP, the rule that has a step at this price.
 * @param fromPrice The band's lower end, in $/MWh. The ends of a range belong to the steps beside it.
 * @param toPrice The band's upper end, in $/MWh. Absent with ABOVE_CURVE.
 * @param intervals How many intervals were priced in the band.
 * @param share The band's intervals, as a share of those in which the requirement was seen.
 * @param hours How long they lasted.
 * @param shortIntervals How many of the band's intervals were short.
 * @param leastShortageMw The smallest of those shortages, in MW. If inferred, the least that the curve allows, where it says.
 * @param mostShortageMw The largest, in MW. If inferred, the most that the curve allows, where it says.
 * @param inferred Whether shortages were inferred from prices, as they must be from posted ones, and not measured in MW.
 */
public record BandRow(
        String requirement,
        @Nullable Region region,
        MarketProduct product,
        String rules,
        int rulesVersion,
        BandKind band,
        DemandCurve.@Nullable StepKind step,
        double fromPrice,
        @Nullable Double toPrice,
        int intervals,
        double share,
        double hours,
        int shortIntervals,
        @Nullable Double leastShortageMw,
        @Nullable Double mostShortageMw,
        boolean inferred) {}
