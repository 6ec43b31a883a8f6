package org.headroom.capacity.obligation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;

/**
 * What the entity that gains load pays the one that lost it, which had already bought its capacity.
 *
 * @param payer The entity that gains the load.
 * @param payee The entity that loses it.
 * @param date The first day paid for.
 * @param days How many days are paid for.
 * @param obligationsMw The obligation that goes with the load, in each area that it is in, in MW.
 * @param monthlyDollars What that costs for a whole month, at the spot prices.
 * @param paymentDollars The payment for the shift, pro-rated by the day, less any rebate, in dollars.
 */
public record ShiftPayment(
        String payer,
        String payee,
        LocalDate date,
        int days,
        Map<String, Double> obligationsMw,
        BigDecimal monthlyDollars,
        BigDecimal paymentDollars) {}
