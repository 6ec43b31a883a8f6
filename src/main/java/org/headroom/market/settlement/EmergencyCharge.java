package org.headroom.market.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import org.headroom.grid.Dollars;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Period;
import org.headroom.grid.Quantities;

/**
 * What the buyer of emergency energy owes for one interval.
 *
 * @param start When the interval begins.
 * @param minutes How long it lasts.
 * @param energyMwh The energy delivered, in MWh.
 * @param energyDollars The energy charge.
 * @param transmissionDollars The transmission charge.
 * @param totalDollars The two together.
 */
public record EmergencyCharge(
        Instant start,
        double minutes,
        double energyMwh,
        BigDecimal energyDollars,
        BigDecimal transmissionDollars,
        BigDecimal totalDollars) {
    static void check(Instant start, double minutes, double energyMw) {
        MarketClock.requireInRange("start", start);
        Quantities.requireBetween("minutes", minutes, 0.01, 60, "Give the interval's length in minutes.");
        Quantities.requireMw("energyMw", energyMw);
    }

    static BigDecimal dollars(double minutes, double energyMw, BigDecimal price) {
        return Dollars.ofRateMillis(Dollars.rateMillis(
                BigDecimal.valueOf(energyMw),
                price,
                Period.ofMinutes(Instant.EPOCH, minutes).length()));
    }

    static EmergencyCharge of(
            Instant start, double minutes, double energyMw, BigDecimal energyPrice, BigDecimal transmission) {
        BigDecimal energy = dollars(minutes, energyMw, energyPrice);
        return new EmergencyCharge(
                start,
                minutes,
                Quantities.round(energyMw * minutes / 60),
                energy,
                transmission,
                energy.add(transmission));
    }

    Period period() {
        return Period.ofMinutes(start, minutes);
    }
}
