package org.headroom.market.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import org.headroom.grid.Dollars;
import org.headroom.grid.Zone;
import org.headroom.market.clearing.ClearedMarket;
import org.jspecify.annotations.Nullable;

/**
 * What one resource is paid for one product in one hour. A product that it had no schedule for in either market has no line.
 *
 * @param hourBeginning The start of the hour.
 * @param resource The resource's name.
 * @param zone The resource's zone.
 * @param product The product that is settled. REGULATION is capacity alone. MAKE_WHOLE, with makeWhole=true, is a unit's unrecovered cost over the whole
 *     clearing, paid in its first hour.
 * @param dayAheadMw The resource's day-ahead schedule, in MW.
 * @param dayAheadPrice The day-ahead settlement price, in $/MWh. Absent if it was not in that market.
 * @param realTimeMw The resource's real-time schedules, averaged over the hour by their lengths, in MW. Absent without balancing.
 * @param dayAheadDollars The schedule times the price.
 * @param balancingPaymentDollars What the resource is paid for intervals scheduled above its day-ahead MW, at real-time prices.
 * @param balancingChargeDollars What the resource owes for intervals scheduled below its day-ahead MW, at real-time prices.
 * @param netDollars The two payments less the charge.
 */
public record SettlementLine(
        Instant hourBeginning,
        String resource,
        Zone zone,
        SettledProduct product,
        double dayAheadMw,
        @Nullable Double dayAheadPrice,
        @Nullable Double realTimeMw,
        BigDecimal dayAheadDollars,
        BigDecimal balancingPaymentDollars,
        BigDecimal balancingChargeDollars,
        BigDecimal netDollars) {

    /** Services Tariff 15.4.5.2. It has no MW or price. */
    static SettlementLine makeWhole(Instant hour, ClearedMarket.Seller unit, BigDecimal dollars) {
        return new SettlementLine(
                hour,
                unit.name(),
                unit.zone(),
                SettledProduct.MAKE_WHOLE,
                0,
                null,
                null,
                dollars,
                Dollars.ZERO,
                Dollars.ZERO,
                dollars);
    }

    Amounts amounts() {
        return new Amounts(dayAheadDollars, balancingPaymentDollars, balancingChargeDollars);
    }
}
