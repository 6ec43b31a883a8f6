package org.headroom.market.settlement;

import java.math.BigDecimal;

/**
 * What is owed to a supplier. Each part is a whole number of cents, so sums of them are exact.
 *
 * @param balancingCharge for real-time schedules under the day-ahead one, and so taken off
 */
record Amounts(BigDecimal dayAhead, BigDecimal balancingPayment, BigDecimal balancingCharge) {
    Amounts plus(Amounts other) {
        return new Amounts(
                dayAhead.add(other.dayAhead),
                balancingPayment.add(other.balancingPayment),
                balancingCharge.add(other.balancingCharge));
    }

    BigDecimal net() {
        return dayAhead.add(balancingPayment).subtract(balancingCharge);
    }
}
