package org.headroom.market.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import org.headroom.grid.Zone;
import org.headroom.market.MarketProduct;
import org.jspecify.annotations.Nullable;

/**
 * What one resource is paid for one product in one hour. A product that it had no schedule for in either market has no line.
 *
 * @param hourBeginning The start of the hour.
 * @param resource The resource's name.
 * @param zone Its zone.
 * @param product What it is paid for. REGULATION is capacity alone.
 * @param dayAheadMw Its day-ahead schedule, in MW.
 * @param dayAheadPrice The day-ahead settlement price, in $/MWh. Absent if it was not in that market.
 * @param realTimeMw Its real-time schedules, averaged over the hour by their lengths, in MW. Absent without balancing.
 * @param dayAheadDollars The schedule times the price.
 * @param balancingPaymentDollars For intervals scheduled above the day-ahead MW, at their real-time prices.
 * @param balancingChargeDollars For intervals scheduled below them, likewise. It is owed by the resource.
 * @param netDollars The two payments less the charge.
 */
public record SettlementLine(
        Instant hourBeginning,
        String resource,
        Zone zone,
        MarketProduct product,
        double dayAheadMw,
        @Nullable Double dayAheadPrice,
        @Nullable Double realTimeMw,
        BigDecimal dayAheadDollars,
        BigDecimal balancingPaymentDollars,
        BigDecimal balancingChargeDollars,
        BigDecimal netDollars) {

    Amounts amounts() {
        return new Amounts(dayAheadDollars, balancingPaymentDollars, balancingChargeDollars);
    }
}
