package org.headroom.uncertainty;

import java.time.Instant;
import org.headroom.grid.InvalidValueException;
import org.headroom.grid.MarketClock;
import org.headroom.grid.Quantities;
import org.jspecify.annotations.Nullable;

/** Within one request there is no "later", so rows that repeat a value must agree on it. */
public final class Repeats {
    private Repeats() {}

    public static void requireAgreement(String field, Instant hour, @Nullable Double first, @Nullable Double second) {
        if (first != null && second != null && !first.equals(second)) {
            throw new InvalidValueException(
                    field,
                    "The value for %s is %s here but was %s earlier in this request. Keep one, or check the two times and their offsets."
                            .formatted(MarketClock.format(hour), Quantities.plain(second), Quantities.plain(first)));
        }
    }
}
