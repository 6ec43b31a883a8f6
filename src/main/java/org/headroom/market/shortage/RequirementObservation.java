package org.headroom.market.shortage;

import org.headroom.grid.Period;
import org.jspecify.annotations.Nullable;

/**
 * One requirement in one interval.
 *
 * @param shortageMw absent where only prices are known
 */
record RequirementObservation(
        RequirementKey requirement,
        Period interval,
        double shadowPrice,
        @Nullable Double shortageMw) {
    double minutes() {
        return interval.length().toMillis() / 60_000.0;
    }

    /** A posted shadow price is the sum and difference of four prices, each rounded to a cent. Our own are good to a millionth. */
    double priceTolerance() {
        return shortageMw == null ? 0.02 + 1e-9 : 2e-6;
    }
}
