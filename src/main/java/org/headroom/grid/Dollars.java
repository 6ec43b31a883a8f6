package org.headroom.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Money. Amounts are worked out exactly in decimal, and rounded here and nowhere else: to the cent, halves away from zero. */
public final class Dollars {
    public static final BigDecimal ZERO = new BigDecimal("0.00");

    private static final BigDecimal MILLIS_AN_HOUR = BigDecimal.valueOf(3_600_000);

    private Dollars() {}

    public static BigDecimal of(double dollars) {
        return forAnHour(1, dollars);
    }

    public static BigDecimal forAnHour(double mw, double price) {
        return over(MarketClock.HOUR, mw, price);
    }

    public static BigDecimal over(Duration length, double mw, double price) {
        return ofRateMillis(rateMillis(BigDecimal.valueOf(mw), BigDecimal.valueOf(price), length));
    }

    /** MW times $/MWh times milliseconds, which can be summed without loss. A twelfth of an hour has no exact decimal. */
    public static BigDecimal rateMillis(BigDecimal mw, BigDecimal price, Duration length) {
        return mw.multiply(price).multiply(BigDecimal.valueOf(length.toMillis()));
    }

    public static BigDecimal ofRateMillis(BigDecimal rateMillis) {
        return rateMillis.divide(MILLIS_AN_HOUR, 2, RoundingMode.HALF_UP);
    }
}
