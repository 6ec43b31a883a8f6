package org.headroom.grid;

import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Range checks for numbers. Each refuses NaN and infinity too. */
public final class Quantities {
    /** Six times New York's record load, so that kW posted as MW are mostly caught. */
    public static final double MAX_MW = 200_000;

    /** In $/MWh, and above any estimate of the value of lost load. */
    public static final double MAX_PRICE = 100_000;

    /** For the cost of one start, or of one hour. */
    private static final double MAX_DOLLARS = 1e8;

    /** For minimum times and the like. */
    public static final int MAX_HOURS = 100_000;

    private Quantities() {}

    public static void requireMw(String field, @Nullable Double mw) {
        requireBetween(field, mw, 0, MAX_MW, "Give it in MW.");
    }

    public static void requireMwh(String field, @Nullable Double mwh) {
        requireBetween(field, mwh, 0, 24 * MAX_MW, "Give it in MWh.");
    }

    public static void requireSignedMw(String field, @Nullable Double mw) {
        requireBetween(field, mw, -MAX_MW, MAX_MW, "Give it in MW.");
    }

    /** Checks an inclusive range. An absent value passes. */
    public static void requireBetween(String field, @Nullable Number value, double min, double max, String remedy) {
        if (value != null && !(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw new InvalidValueException(
                    field,
                    "%s is %s but must be from %s to %s. %s"
                            .formatted(
                                    field.isEmpty() ? "This" : field,
                                    plain(value.doubleValue()),
                                    plain(min),
                                    plain(max),
                                    remedy));
        }
    }

    /** Rounds to a millionth, which hides the noise of binary sums: 0.1 + 0.2 MW reads 0.3. */
    public static double round(double value) {
        return Math.round(value * 1e6) / 1e6;
    }

    /** Writes a number as people do: no exponent unless it is extreme, no trailing zeros. */
    public static String plain(double value) {
        boolean ordinary = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e15);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    public static void requirePrice(String field, @Nullable Double price) {
        requireBetween(field, price, 0, MAX_PRICE, "Give it in $/MWh.");
    }

    public static void requireSignedPrice(String field, @Nullable Double price) {
        requireBetween(field, price, -MAX_PRICE, MAX_PRICE, "Give it in $/MWh.");
    }

    public static void requireDollars(String field, @Nullable Double dollars) {
        requireBetween(field, dollars, 0, MAX_DOLLARS, "Give it in dollars.");
    }

    public static void requireSignedDollars(String field, @Nullable Double dollars) {
        requireBetween(field, dollars, -MAX_DOLLARS, MAX_DOLLARS, "Give it in dollars.");
    }

    public static void requireWholeHours(String field, @Nullable Integer hours) {
        requireBetween(field, hours, 0, MAX_HOURS, "Give it in whole hours.");
    }

    public static void requireMwPerMinute(String field, @Nullable Double rate) {
        requireBetween(field, rate, 0, MAX_MW, "Give it in MW a minute.");
    }

    public static void requireAtMost(String field, Collection<?> list, int most) {
        if (list.size() > most) {
            throw new InvalidValueException(
                    field,
                    "%s has %s entries, and the limit is %s. Give fewer."
                            .formatted(field.isEmpty() ? "This" : field, list.size(), most));
        }
    }
}
