package org.headroom.market.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import org.headroom.grid.Quantities;

/**
 * An interval of emergency energy that New York buys from one neighbour and wheels to another.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param energyMw The flow, in MW.
 * @param supplierPrice The supplier's total charge, in $/MWh.
 * @param entryLbmp The real-time LBMP at the proxy bus where it enters, in $/MWh.
 * @param exitLbmp The real-time LBMP at the proxy bus where it leaves, in $/MWh.
 */
public record ThirdPartyDelivery(
        Instant start, double minutes, double energyMw, double supplierPrice, double entryLbmp, double exitLbmp) {
    public ThirdPartyDelivery {
        EmergencyCharge.check(start, minutes, energyMw);
        Quantities.requireSignedPrice("supplierPrice", supplierPrice);
        Quantities.requireSignedPrice("entryLbmp", entryLbmp);
        Quantities.requireSignedPrice("exitLbmp", exitLbmp);
    }

    public EmergencyCharge charge() {
        BigDecimal rise = BigDecimal.valueOf(exitLbmp).subtract(BigDecimal.valueOf(entryLbmp));
        return EmergencyCharge.of(
                start,
                minutes,
                energyMw,
                BigDecimal.valueOf(supplierPrice),
                EmergencyCharge.dollars(minutes, energyMw, rise));
    }
}
