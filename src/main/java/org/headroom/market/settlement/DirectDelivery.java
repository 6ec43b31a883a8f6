package org.headroom.market.settlement;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import org.headroom.grid.Dollars;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * An interval of emergency energy that New York supplies from its own resources.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param energyMw The flow, in MW.
 * @param exitLbmp The real-time LBMP at the proxy bus where it leaves, in $/MWh.
 * @param costAdder Any further cost of the energy, such as the price of the reserve shortage that it deepens, in $/MWh. By default 0.
 * @param transmissionDollars The actual ancillary service and transmission costs of the interval. By default 0.
 */
public record DirectDelivery(
        Instant start,
        double minutes,
        double energyMw,
        double exitLbmp,
        @Nullable Double costAdder,
        @Nullable Double transmissionDollars) {
    private static final BigDecimal MARK_UP = new BigDecimal("1.1");

    public DirectDelivery {
        EmergencyCharge.check(start, minutes, energyMw);
        Quantities.requireSignedPrice("exitLbmp", exitLbmp);
        Quantities.requirePrice("costAdder", costAdder);
        Quantities.requireBetween("transmissionDollars", transmissionDollars, 0, 1e9, "Give it in dollars.");
    }

    public EmergencyCharge charge() {
        BigDecimal price = BigDecimal.valueOf(exitLbmp)
                .add(BigDecimal.valueOf(requireNonNullElse(costAdder, 0.0)))
                .multiply(MARK_UP);
        return EmergencyCharge.of(
                start, minutes, energyMw, price, Dollars.of(requireNonNullElse(transmissionDollars, 0.0)));
    }
}
