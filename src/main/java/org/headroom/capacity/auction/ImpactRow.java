package org.headroom.capacity.auction;

import org.jspecify.annotations.Nullable;

/**
 * What one part of the state costs under two sets of requirements. Costs are in millions of dollars.
 *
 * @param supplyCase How much capacity is taken to be offered.
 * @param season SUMMER, WINTER, or the YEAR of both.
 * @param part An area less its children, or Total.
 * @param priceBefore The area's spot price under the first set of LCRs, in $/kW-month, and over a year the mean. Absent for the total.
 * @param priceAfter The area's spot price under the second set of LCRs, in $/kW-month, and over a year the mean. Absent for the total.
 * @param capacityCostBeforeMillions What the capacity in the area is paid under the first set of LCRs, in millions of dollars.
 * @param capacityCostAfterMillions What the capacity in the area is paid under the second set of LCRs, in millions of dollars.
 * @param capacityCostChangeMillions capacityCostAfterMillions less capacityCostBeforeMillions.
 * @param consumerCostBeforeMillions What the area's load pays for all its obligations, local and statewide, under the first set of LCRs, in millions of dollars.
 * @param consumerCostAfterMillions What the area's load pays for all its obligations under the second set of LCRs, in millions of dollars.
 * @param consumerCostChangeMillions consumerCostAfterMillions less consumerCostBeforeMillions.
 */
public record ImpactRow(
        SupplyCase supplyCase,
        Span season,
        String part,
        @Nullable Double priceBefore,
        @Nullable Double priceAfter,
        double capacityCostBeforeMillions,
        double capacityCostAfterMillions,
        double capacityCostChangeMillions,
        double consumerCostBeforeMillions,
        double consumerCostAfterMillions,
        double consumerCostChangeMillions) {
    public enum Span {
        SUMMER,
        WINTER,
        YEAR
    }
}
